name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: echo "NODE_24_BIN=$(command -v node)" >> "$GITHUB_ENV"

      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: echo "NODE_22_BIN=$(command -v node)" >> "$GITHUB_ENV"

      # The last one stays first on PATH.
      - uses: actions/setup-node@v4
        with:
          node-version: 20

      # Ubuntu's chromium is a snap, and the runner has Chrome already.
      - run: CHROME_BIN=$(command -v google-chrome) bash .ci/run
