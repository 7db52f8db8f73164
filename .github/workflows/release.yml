name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: write
jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: ubuntu-22.04, type: deb}
          - {system: windows-2022, type: msi}
          - {system: macos-14, type: dmg}
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17", cache: maven}
      - run: .ci/run
      - run: packaging/package.sh ${{ matrix.type }}
      - if: matrix.type == 'msi'
        run: packaging/package.sh zip
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.type }}
          path: |
            target/dist/*.${{ matrix.type }}
            target/dist/*.zip
  publish:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/download-artifact@v4
        with: {path: packages, merge-multiple: true}
      - run: gh release create "$GITHUB_REF_NAME" packages/* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
