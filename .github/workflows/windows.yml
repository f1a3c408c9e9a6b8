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
      - name: Install, do the main job, and uninstall
        shell: pwsh
        run: |
          $folder = "$env:LOCALAPPDATA\Programs\ISMPN Desktop"
          Start-Process (Get-Item dist\*-setup.exe).FullName -ArgumentList /S -Wait
          python installer/main_job.py "$folder\ismpn.exe"
          if ($LASTEXITCODE) { exit $LASTEXITCODE }
          Start-Process "$folder\uninstall.exe" -ArgumentList /S -Wait
          if (Test-Path "$folder\ismpn.exe") { throw "The program was not removed." }
      - uses: actions/upload-artifact@v4
        with:
          name: ismpn-desktop-setup
          path: dist/*-setup.exe
          if-no-files-found: error
