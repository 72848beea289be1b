# Fails when the cluster no longer matches the repository. The job summary shows the difference.
name: Drift
on:
  schedule:
    - cron: '17 6 * * *'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  drift:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: diff
        uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: diff
          # With auto, a missing secret would compare two commits instead of failing.
          against: cluster
          prune: true
          comment: false
          kubeconfig: ${{ secrets.REVIEW_KUBECONFIG }}
      - if: steps.diff.outputs.changed == 'true'
        run: |
          echo "::error::The cluster differs from the repository: see the job summary"
          exit 1
