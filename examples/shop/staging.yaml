context: staging
inventory: shop/kontemplate-inventory
import: [common.yaml]
global:
  domain: staging.shop.example.com
  logLevel: debug
include:
  - name: namespace
  - name: backend
    values:
      version: "1.5.0"
      databaseHost: db.staging.example.com
    include:
      - name: migrate
      - name: api
        needs: [backend/migrate]
  - name: frontend
    values:
      version: "2.10.0"
      features: [search, wishlist]
