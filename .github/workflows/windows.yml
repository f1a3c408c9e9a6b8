name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: windows-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python main.py --test
      - run: python installer/check_package.py wheel

  installer:
    runs-on: windows-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: choco install nsis --yes --no-progress
      - run: python installer/build.py
      - run: python -X utf8 installer/windows_trial.py (Get-Item dist\*-setup.exe).FullName
      - uses: actions/upload-artifact@v4
        with:
          name: ismpn-desktop-setup
          path: dist/*-setup.exe
          if-no-files-found: error
