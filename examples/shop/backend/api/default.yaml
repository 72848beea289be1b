replicas: 1
port: 8080
requests: { cpu: 100m, memory: 128Mi }
