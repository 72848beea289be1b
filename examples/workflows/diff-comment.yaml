# Keeps one comment on each pull request that says what a merge would do.
# A fork gets no secrets, so there it compares with the base commit and writes only the job summary.
name: Diff
on: pull_request
permissions:
  contents: read
  pull-requests: write
concurrency:
  group: diff-${{ github.event.pull_request.number }}
  cancel-in-progress: true
jobs:
  diff:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: diff
          prune: true
          # Whoever can push a branch can use this secret, so it holds the review account, which cannot write.
          kubeconfig: ${{ secrets.REVIEW_KUBECONFIG }}
