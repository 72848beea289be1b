# Shows the diff in the job summary, waits for a reviewer, then applies the objects that were shown and no others.
name: Deploy with approval
on:
  push:
    branches: [main]
permissions:
  contents: read
concurrency:
  group: deploy-prod
  queue: max
jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      digest: ${{ steps.diff.outputs.digest }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: diff
        uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: diff
          against: cluster
          prune: true
          comment: false
          kubeconfig: ${{ secrets.REVIEW_KUBECONFIG }}
  deploy:
    # Also when the diff is empty: it may not have been allowed to compare Secrets.
    needs: plan
    runs-on: ubuntu-latest
    # Give this environment required reviewers.
    environment: prod
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: apply
          prune: true
          if-older: skip
          # GitHub drops a job output that happens to hold masked text, and an empty input would check nothing.
          expect-digest: ${{ needs.plan.outputs.digest || 'missing' }}
          kubeconfig: ${{ secrets.KUBECONFIG }}
