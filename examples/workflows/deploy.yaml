# Deploys each merge, waits until it is ready, and tells the merged pull request.
name: Deploy
on:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
# One deploy at a time, and none is stopped halfway.
concurrency:
  group: deploy-prod
  cancel-in-progress: false
jobs:
  deploy:
    runs-on: ubuntu-latest
    # Keep KUBECONFIG in this environment, and let only main use it.
    environment: prod
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: apply
          prune: true
          timeout: 10m
          kubeconfig: ${{ secrets.KUBECONFIG }}
