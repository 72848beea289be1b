---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: api
  namespace: {{ .namespace }}
  labels:
    app: api
spec:
  replicas: {{ .replicas }}
  selector:
    matchLabels:
      app: api
  template:
    metadata:
      labels:
        app: api
      annotations:
        # Restarts the pods when their configuration changes.
        checksum/config: {{ insertTemplate "api.conf" | sha256sum | quote }}
    spec:
      containers:
        - name: api
          image: {{ .registry }}/api:{{ .version }}
          ports:
            - containerPort: {{ .port }}
          readinessProbe:
            httpGet: { path: /healthz, port: {{ .port }} }
          resources:
            requests:
              {{- range $resource, $amount := .requests }}
              {{ $resource }}: {{ $amount }}
              {{- end }}
          volumeMounts:
            - { name: config, mountPath: /etc/api }
      volumes:
        - name: config
          configMap: { name: api }
