# A diff comment for each cluster on a pull request, and a deploy to each on a merge.
name: Clusters
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
jobs:
  cluster:
    runs-on: ubuntu-latest
    strategy:
      # A failure in one cluster must not cancel the deploy to another.
      fail-fast: false
      matrix:
        include:
          - { cluster: staging, secret: STAGING_KUBECONFIG }
          - { cluster: prod, secret: PROD_KUBECONFIG }
    concurrency:
      group: ${{ matrix.cluster }}-${{ github.ref }}
      cancel-in-progress: ${{ github.event_name == 'pull_request' }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: ${{ matrix.cluster }}.yaml
          command: ${{ github.event_name == 'push' && 'apply' || 'diff' }}
          prune: true
          kubeconfig: ${{ secrets[matrix.secret] }}
