#!/usr/bin/env bash
# Installs what the tests lack, lints, builds and tests. Needs the .NET SDK, and Debian or Ubuntu to install the rest.
set -euo pipefail
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

packages=(
    build-essential cmake ninja-build git pkg-config socat sox zip unzip
    clang libclang-rt-dev clang-format cppcheck shellcheck
    gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
    gcc-arm-none-eabi libnewlib-arm-none-eabi libstdc++-arm-none-eabi-newlib
    gcc-riscv64-unknown-elf picolibc-riscv64-unknown-elf gcc-xtensa-lx106 picolibc-xtensa-lx106-elf
    qemu-user qemu-system-arm qemu-system-misc
    direwolf dump1090-mutability gpsd-clients tshark
    python3-numpy
)

step() {
    printf '\n== %s (%d s)\n' "$1" "$SECONDS"
}

step "Installing tools"
tests/install-packages.sh "${packages[@]}"

step "Building"
dotnet build Srgrand.Embedded.sln --verbosity quiet

step "Linting"
dotnet format Srgrand.Embedded.sln --verify-no-changes --no-restore
# The formatter cannot load the C library's project, and those that need nanoFramework's tools are outside the solution.
dotnet format whitespace . --folder --verify-no-changes --include native-aot/Library/ firmware/ tests/nano/
find . -path ./artifacts -prune -o \( -name '*.sh' -o -path ./.ci/run \) -type f -print0 | xargs -0 shellcheck --external-sources
tests/native/lint.sh

step "Testing"
dotnet test Srgrand.Embedded.sln --no-build

step "Testing the packages"
tests/packages/run.sh

step "Testing on nanoCLR"
tests/nano/run.sh

step "Done"
