name: Tests

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        # The oldest that pyproject.toml allows, and the newest that Qt's wheel does.
        python: ["3.11", "3.15"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - name: Qt's libraries, and the solvers that the tests compare with
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          grep -v '^#' .ci/qt-packages | xargs sudo apt-get install -y locales nec2c ngspice poppler-utils
          sudo localedef -i de_DE -f UTF-8 de_DE.UTF-8
      - run: python run.py test -q
