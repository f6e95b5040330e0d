# This workflow has not yet been run, for the project has no public home. It passes actionlint.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  debian:
    name: QGIS ${{ matrix.qgis }} on Debian
    runs-on: ubuntu-latest
    container: debian:${{ matrix.release }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { release: bookworm, qgis: "3.22" }
          - { release: trixie, qgis: "3.40" }
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  conda:
    name: QGIS 3.44 from conda-forge
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 90
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends bzip2 ca-certificates git make
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          generate-run-shell: false
      - run: make test-conda

  # The tests need a Unix system, so on Windows the self-check stands in for them.
  windows:
    name: QGIS 3.44 on Windows
    runs-on: windows-latest
    timeout-minutes: 30
    continue-on-error: true # until it has been seen to pass
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-file: environment.yml
      - run: make selfcheck

  qgis-4:
    name: QGIS 4
    runs-on: ubuntu-latest
    container: qgis/qgis:latest # the build of QGIS's development branch
    timeout-minutes: 30
    continue-on-error: true # until it has been seen to pass
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends git make
      - uses: actions/checkout@v4
      - run: make selfcheck
