# yaml-language-server: $schema=../../schema/cluster.schema.json
context: prod
kubernetes: "1.36"
inventory: platform/kontemplate-inventory
global:
  memoryMiB: 256
include:
  - name: namespace
  # A Helm chart. For one from a repository, give its name in "chart", and add "repository", "version" and "hash".
  - name: cache
    helm:
      chart: charts/cache
      namespace: platform
      valuesFiles: [cache/values.yaml]
      values: { image: "valkey/valkey:8.1" }
  # A kustomization.
  - name: website
    path: website/prod
    engine: kustomize
  # Manifests whose {{ }} are for Prometheus.
  - name: alerts
    engine: none
