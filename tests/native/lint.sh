#!/usr/bin/env bash
# Checks the layout of all the C and C++ in the checkout, and looks for faults in it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

mapfile -t sources < <(find native-aot tests/native tests/benchmarks -name '*.c' -o -name '*.cpp')
mapfile -t headers < <(find native-aot tests/native tests/benchmarks -name '*.h')
clang-format --dry-run -Werror "${sources[@]}" "${headers[@]}"
cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability --inline-suppr \
    -I native-aot/include -D__linux__ -DROUNDS=1 "${sources[@]}"
