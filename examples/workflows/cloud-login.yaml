# Deploys to Amazon EKS with no stored credentials. Without the kubeconfig input, kubectl uses what the login wrote.
name: Deploy to EKS
on:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
  id-token: write
concurrency:
  group: deploy-prod
  queue: max
jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: prod
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: aws-actions/configure-aws-credentials@v5
        with:
          role-to-assume: ${{ vars.DEPLOY_ROLE_ARN }}
          aws-region: eu-west-1
      # The alias is the context that prod.yaml names.
      - run: aws eks update-kubeconfig --name shop --alias prod
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: apply
          prune: true
          if-older: skip
