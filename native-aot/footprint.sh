#!/usr/bin/env bash
# Prints what the library costs on a Cortex-M4, in bytes and instructions. Where a line has several figures, they are
# for the tiers from the smallest up. It needs gcc-arm-none-eabi, libnewlib-arm-none-eabi and qemu-system-arm.
#   footprint.sh [--no-build]
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
archive=$root/artifacts/native/cortex-m/lib/libsrgrand.a
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Links nothing but the named functions and what they need, the compiler's support routines included.
flash() {
    local name=$1
    shift
    arm-none-eabi-gcc -mthumb -mcpu=cortex-m4 -nostdlib -Wl,--gc-sections,-e,srgrand_version \
        "${@/#/-Wl,--require-defined=srgrand_}" "$archive" -lgcc -o "$work/flash.elf"
    echo "flash, $name: $(arm-none-eabi-size "$work/flash.elf" | awk 'NR == 2 { print $1 + $2 }')"
}

[[ ${1:-} == --no-build ]] || "$root/native-aot/build.sh" cortex-m >&2
mapfile -t everything < <(arm-none-eabi-nm -g --defined-only "$archive" | sed -n 's/.* srgrand_//p')
flash "decoding with a table in flash" init decode decode_masked
flash "SRGRAND with builders, encoder and soft values" init workspace_size describe code_from_{crc,generator,seed} \
    encode extract_message decode decode_{masked,soft8,soft16}
flash "everything" "${everything[@]}"

"$root/tests/native/on-target.sh" m4 cc -o "$work/footprint.elf" "$root"/tests/native/{footprint,guarded}.c
"$root/tests/native/on-target.sh" m4 run "$work/footprint.elf" -icount shift=6 </dev/null
