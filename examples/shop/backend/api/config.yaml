---
apiVersion: v1
kind: ConfigMap
metadata:
  name: api
  namespace: {{ .namespace }}
data:
  api.conf: |
    {{- insertTemplate "api.conf" | trim | nindent 4 }}
