# Pushing the tag v1.2.3 checks that commit, publishes a release, and moves v1 to it.
name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']
permissions:
  contents: read
concurrency: release
jobs:
  check:
    uses: ./.github/workflows/ci.yaml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      TAG: ${{ github.ref_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Check that the tag is the version in package.json
        run: test "$TAG" = "v$(jq -r .version package.json)"
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release view "$TAG" > /dev/null || gh release create "$TAG" --verify-tag --generate-notes
      - name: Move the major tag, unless this mends an older version
        run: |
          major=${TAG%%.*}
          newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
          if [ "$TAG" = "$newest" ]; then git push --force origin "HEAD:refs/tags/$major"; fi
