# A diff comment for each cluster on a pull request, and a deploy to each on a merge.
# Both jobs have the same matrix, so that each deploy puts its outcome on its cluster's comment.
name: Clusters
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
jobs:
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        cluster: [staging, prod]
    concurrency:
      group: diff-${{ matrix.cluster }}-${{ github.event.pull_request.number }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: ${{ matrix.cluster }}.yaml
          command: diff
          prune: true
          # STAGING_REVIEW_KUBECONFIG and PROD_REVIEW_KUBECONFIG: the names of secrets ignore case.
          kubeconfig: ${{ secrets[format('{0}_REVIEW_KUBECONFIG', matrix.cluster)] }}
  deploy:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    strategy:
      # A failure in one cluster must not cancel the deploy to another.
      fail-fast: false
      matrix:
        cluster: [staging, prod]
    # Each environment has a KUBECONFIG of its own.
    environment: ${{ matrix.cluster }}
    concurrency:
      group: deploy-${{ matrix.cluster }}
      queue: max
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: ${{ matrix.cluster }}.yaml
          command: apply
          prune: true
          if-older: skip
          kubeconfig: ${{ secrets.KUBECONFIG }}
