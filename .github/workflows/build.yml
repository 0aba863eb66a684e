name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian has every program that the tests need, and root may install them.
    container: node:24-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # The installers are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      # The launch test may not skip here.
      YIELDPOINT_REQUIRE_ELECTRON: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libeigen3-dev xvfb
      - name: Build the installer
        run: npm run installers
      - name: Fetch Electron's runtime
        run: node node_modules/electron/install.js
      - name: Launch the application, and solve a case in it
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} node node_modules/@playwright/test/cli.js test electron.spec.ts
      - uses: actions/upload-artifact@v4
        with:
          name: yieldpoint-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
          if-no-files-found: error
