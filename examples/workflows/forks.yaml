# Comments on pull requests from forks, beside diff-comment.yaml. Its token may write, so this job must never run the
# pull request's code: add no step that builds, installs or tests, and pass no secret.
# GitHub blocks pull_request_target in public repositories by default. There, use forks-workflow-run.yaml.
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
    # The repository's own pull requests keep the comment of diff-comment.yaml, which has seen the cluster.
    if: github.event.pull_request.head.repo.full_name != github.repository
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
