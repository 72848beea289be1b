name: CI
on:
  pull_request:
  push:
    branches: [main]
  workflow_call:
permissions:
  contents: read
concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          # A test takes the first release's bundle from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - uses: actions/setup-go@v6
        with:
          go-version-file: __tests__/tools/control-plane/go.mod
          cache: false
      # The control plane, Helm, sops and the oldest kubectl.
      - uses: actions/cache@v5
        with:
          path: ~/.cache/test-*
          key: test-programs-${{ runner.os }}-${{ hashFiles('__tests__/tools/*/build', '__tests__/tools/*/*.go', '__tests__/tools/*/go.mod') }}
      - run: .ci/run

  # The committed bundle on a real runner, with the real artifact service.
  example:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: render
        uses: ./
        with:
          cluster-file: examples/shop/staging.yaml
          strict: true
          retention-days: 1
      - shell: bash
        env:
          MANIFESTS: ${{ steps.render.outputs.manifests }}
          ARTIFACT_ID: ${{ steps.render.outputs.artifact-id }}
        run: test -s "$MANIFESTS/backend-api-deployment.yaml" && test -n "$ARTIFACT_ID"
      # The Windows image starts kubectl through a shim, whose child outlives it. The macOS image has no kubectl.
      - name: Cluster commands against a stand-in
        if: runner.os != 'macOS'
        run: node __tests__/tools/stand-in/check.mjs
