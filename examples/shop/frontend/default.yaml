replicas: 1
port: 3000
features: [search]
