---
apiVersion: v1
kind: Service
metadata:
  name: api
  namespace: {{ .namespace }}
  labels:
    app: api
spec:
  selector:
    app: api
  ports:
    - port: 80
      targetPort: {{ .port }}
