# Comments on pull requests from forks too. pull_request_target has a token that may comment, so this job
# must never run the pull request's code: add no step that builds, installs or tests, and pass no secret.
name: Diff for forks
on: pull_request_target
permissions:
  contents: read
  pull-requests: write
concurrency:
  group: fork-diff-${{ github.event.pull_request.number }}
  cancel-in-progress: true
jobs:
  diff:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
          allow-unsafe-pr-checkout: true
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: diff
          against: base
          restricted: true
