---
# A finished Job is recreated when its template changes, so this runs once for each version.
apiVersion: batch/v1
kind: Job
metadata:
  name: migrate
  namespace: {{ .namespace }}
spec:
  backoffLimit: 2
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: {{ .registry }}/api:{{ .version }}
          args: [migrate, --database, {{ .databaseHost | quote }}]
