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
          global-json-file: global.json
      - run: dotnet tool restore
      - run: tests/nano/run.sh --require

  # The portable C under each vendor's own tools. All but Zephyr start from the zip that users get.
  esp-idf:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        version: [v5.5.5, v6.0.2]
        target: [esp32, esp32s3, esp32c3]
    steps:
      - uses: actions/checkout@v4
      - run: packaging/build.sh portable
      - run: unzip -q artifacts/packages/srgrand-*-portable-c.zip -d artifacts
      - uses: espressif/esp-idf-ci-action@v1
        with:
          esp_idf_version: ${{ matrix.version }}
          target: ${{ matrix.target }}
          path: artifacts/srgrand/examples/esp-idf-link

  arduino:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        board: ["arduino:samd:mkrzero", "arduino:renesas_uno:minima", "arduino:esp32:nano_nora"]
    env:
      BOARD: ${{ matrix.board }}
      # Arduino CLI takes a zip only with this.
      ARDUINO_LIBRARY_ENABLE_UNSAFE_INSTALL: "true"
    steps:
      - uses: actions/checkout@v4
      - uses: arduino/setup-arduino-cli@v2
      - run: packaging/build.sh portable
      - run: arduino-cli core update-index
      - run: arduino-cli core install "${BOARD%:*}"
      - run: arduino-cli lib install --zip-path artifacts/packages/srgrand-*-portable-c.zip
      - run: arduino-cli compile --fqbn "$BOARD" --warnings all ~/Arduino/libraries/srgrand/examples/RepairPacket

  platformio:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: pipx install platformio
      - run: packaging/build.sh portable
      - run: unzip -q artifacts/packages/srgrand-*-portable-c.zip -d artifacts
      - run: >-
          pio ci artifacts/srgrand/examples/RepairPacket --lib artifacts/srgrand
          --board esp32dev --board nucleo_f401re --board pico --project-option framework=arduino

  zephyr:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: zephyrproject-rtos/action-zephyr-setup@v1
        with:
          base-path: tests/portable-c
          app-path: zephyr-app
          toolchains: arm-zephyr-eabi:riscv64-zephyr-elf
      - working-directory: tests/portable-c
        run: |
          for board in qemu_cortex_m3 qemu_riscv32; do
            west build --pristine always --board "$board" zephyr-app
          done

  packages:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Make the packages and the board images
        run: packaging/build.sh
      - uses: actions/upload-artifact@v4
        with:
          name: srgrand
          path: artifacts/packages/
          if-no-files-found: error
