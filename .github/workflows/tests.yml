# Runs the README's commands as they are printed there. Tests that need the public data are skipped.
name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  make:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, python: "3.11"}
          - {os: ubuntu-latest, python: "3.13"}
          - {os: macos-latest, python: "3.13"}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: make demo
      - run: make test-wheel
      - run: make test

  site:  # fails on a broken link
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: quarto-dev/quarto-actions/setup@v2
        with:
          version: 1.9.38
      - run: make docs

  windows:
    runs-on: windows-latest
    timeout-minutes: 90
    env:
      PY_PYTHON: "3.13"  # the version that `py` starts
    defaults:
      run:
        shell: cmd
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ env.PY_PYTHON }}
      - run: py -m venv .venv
      - run: .venv\Scripts\python -m pip install --editable ".[test,cluster,notebooks]"
      - run: .venv\Scripts\robust-reman demo
      - run: .venv\Scripts\python tools\check_install.py wheel
      - run: .venv\Scripts\python tools\check.py
