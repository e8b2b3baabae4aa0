name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: tests/run.sh

  nanoclr:
    needs: test
    runs-on: windows-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          # nanoclr runs on .NET 8.
          dotnet-version: 8.0.x
          global-json-file: global.json
      - run: dotnet tool install --global nanoclr
      - run: tests/nano/run.sh --require

  packages:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Build the board images
        run: |
          for profile in boards/*.json; do
            dotnet build firmware/Srgrand.Esp32 -p:Board="$(basename "$profile" .json)"
          done
      - name: Make the packages
        run: packaging/build.sh
      - uses: actions/upload-artifact@v4
        with:
          name: srgrand
          path: |
            artifacts/firmware/*.bin
            artifacts/packages/
          if-no-files-found: error
