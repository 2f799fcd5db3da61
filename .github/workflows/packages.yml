name: Packages

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # jpackage needs WiX, which the 2022 image has.
        os: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: installer/build.sh
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: nestbench-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/*.deb
            target/*.tar.gz
            target/*.msi
            target/*.zip
            target/*.dmg
