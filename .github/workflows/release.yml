name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A Linux build needs a C library as new as its builder's, so it is made on the oldest that Qt runs on.
          - os: ubuntu-latest
            container: ubuntu:22.04
          - os: windows-latest
          # Apple silicon, and Intel.
          - os: macos-latest
          - os: macos-26-intel
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    env:
      ANTDESIGNER_MAINTAINER: ${{ vars.MAINTAINER }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - name: Linux tools
        if: runner.os == 'Linux'
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          : "${ANTDESIGNER_MAINTAINER:?Set the repository variable MAINTAINER to a name and an address.}"
          apt-get update
          grep -hv '^#' .ci/qt-packages .ci/linux-packages | xargs apt-get install -y ca-certificates lsb-release python3
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12.10"
        env:
          # The runner's cached Python is built for its own, newer C library. An empty cache fetches the container's.
          AGENT_TOOLSDIRECTORY: ${{ matrix.container && '/opt/pythons' || runner.tool_cache }}

      - name: Windows tools
        if: runner.os == 'Windows'
        run: choco install nsis --no-progress -y

      - run: python run.py package

      - name: Install and smoke-test on Linux
        if: runner.os == 'Linux'
        run: packaging/check_linux.sh
      - name: Install, smoke-test and uninstall on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item dist\*-setup.exe).FullName -ArgumentList /S -Wait
          $folder = "$env:LOCALAPPDATA\Programs\AntDesigner"
          if ((& "$folder\antdesigner-cli.exe" --version) -notmatch "AntDesigner") { throw "the commands do not print" }
          & "$folder\antdesigner-cli.exe" smoke-test
          if ($LASTEXITCODE) { throw "the smoke test failed" }
          $window = Start-Process "$folder\AntDesigner.exe" -ArgumentList smoke-test -Wait -PassThru
          if ($window.ExitCode) { throw "the smoke test failed without a console" }
          Start-Process "$folder\Uninstall.exe" -ArgumentList /S -Wait
          if (Test-Path "$folder\_internal") { throw "the uninstaller left files" }
      - name: Mount and smoke-test on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -mountpoint mounted
          mounted/AntDesigner.app/Contents/MacOS/antdesigner smoke-test
          hdiutil detach mounted

      - uses: actions/upload-artifact@v7
        with:
          name: ${{ runner.os }}-${{ runner.arch }}
          path: dist/*
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
