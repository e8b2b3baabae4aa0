#!/usr/bin/env bash
# Runs the tests that need nanoFramework's own tools: on nanoCLR, of the board images, and of the library's package.
# Without nanoclr it skips them, or with --require fails.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! command -v nanoclr >/dev/null; then
    echo "Skipped the nanoCLR tests and the board images: nanoclr is not installed (dotnet tool install --global nanoclr)."
    [[ ${1:-} != --require ]]
    exit
fi

dotnet run --project tests/Srgrand.Device.Tests -- -noLogo -explicit only
