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
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: node node_modules/electron/install.js

      - name: Test on real Electron
        shell: bash
        env:
          # Here a missing binary is a failure, not a reason to skip.
          OFFCUT_REQUIRE_ELECTRON: '1'
        run: |
          if [ "$RUNNER_OS" = Linux ]; then
            # Ubuntu lets Chromium sandbox itself only through this helper.
            sudo chown root node_modules/electron/dist/chrome-sandbox
            sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
            xvfb-run --auto-servernum npx vitest run e2e/electron-real.test.ts
          else
            npx vitest run e2e/electron-real.test.ts
          fi

      - run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'

      - name: Install each package, start it and plan the example
        shell: bash
        run: |
          check() {
            OFFCUT_PROGRAM=$1 "${@:2}" npx vitest run e2e/installed.test.ts
          }
          case "$RUNNER_OS" in
            Linux)
              check "$(realpath release/*.AppImage)" xvfb-run --auto-servernum
              sudo apt-get update -qq
              sudo apt-get install -y ./release/*.deb
              check /opt/Offcut/offcut-desktop xvfb-run --auto-servernum
              ;;
            macOS)
              for image in release/*.dmg; do
                volume=$(mktemp -d)
                hdiutil attach "$image" -nobrowse -mountpoint "$volume"
                check "$volume/Offcut.app/Contents/MacOS/Offcut" env
              done
              ;;
            Windows)
              installers=(release/*.exe)
              MSYS_NO_PATHCONV=1 "${installers[0]}" /S "/D=$RUNNER_TEMP\\Offcut"
              check "$RUNNER_TEMP\\Offcut\\Offcut.exe" env
              ;;
          esac

      - uses: actions/upload-artifact@v4
        with:
          name: offcut-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
