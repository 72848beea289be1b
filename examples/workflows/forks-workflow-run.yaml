# Comments on pull requests from forks once diff-comment.yaml has run. Its token may write, so this job must never run
# the pull request's code: add no step that builds, installs or tests, and pass no secret.
name: Comment for forks
on:
  workflow_run:
    workflows: [Diff]
    types: [completed]
permissions:
  contents: read
  pull-requests: write
concurrency:
  group: fork-diff-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
  cancel-in-progress: true
jobs:
  diff:
    # The repository's own pull requests keep the comment of diff-comment.yaml, which has seen the cluster.
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.conclusion != 'cancelled' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
          persist-credentials: false
          allow-unsafe-pr-checkout: true
      - uses: org/kontemplate-action@v1
        with:
          cluster-file: prod.yaml
          command: diff
          against: base
          restricted: true
