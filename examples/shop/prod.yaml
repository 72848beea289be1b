context: prod
inventory: shop/kontemplate-inventory
import: [common.yaml]
global:
  domain: shop.example.com
include:
  - name: namespace
  - name: backend
    values:
      version: "1.4.2"
      databaseHost: db.example.com
    include:
      - name: migrate
      - name: api
        needs: [backend/migrate]
        values:
          replicas: 3
          requests: { cpu: 500m, memory: 512Mi }
  - name: frontend
    values:
      version: "2.9.1"
      replicas: 2
