apiVersion: v1
kind: Namespace
metadata:
  name: {{ .namespace }}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ .account }}
  namespace: {{ .namespace }}
automountServiceAccountToken: false
