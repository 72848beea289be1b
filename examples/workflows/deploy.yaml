# Deploys each merge, waits until it is ready, and tells the merged pull request.
name: Deploy
on:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
# One deploy runs at a time. Without "queue: max", a third merge would cancel the run that waits for the second.
concurrency:
  group: deploy-prod
  queue: max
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
          # The queue keeps no order, and an old run can be started again.
          if-older: skip
          timeout: 10m
          kubeconfig: ${{ secrets.KUBECONFIG }}
