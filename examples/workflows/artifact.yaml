# Renders the manifests and uploads them as an artifact. It needs no cluster.
name: Render
on: push
permissions:
  contents: read
jobs:
  render:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          artifact-name: prod-manifests
          retention-days: 7
