name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        # The oldest and the newest that are supported.
        node: ['20.19', '26']
    # Debian has Chromium as a plain package, which .ci/run installs.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests read the promises of earlier releases.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: '20.19'
      - run: npm start
      - run: npm test
