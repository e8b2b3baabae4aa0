#!/usr/bin/env bash
# Prints what the C library costs on microcontrollers, in bytes and instructions: the portable C at -Os on each core,
# and on the Cortex-M4 also at -O2 and NativeAOT's archive. Where a line has several figures, they are for the tiers
# from the smallest up, or with tables in flash for compact, fast, and fast with patterns. It needs the .NET SDK, and
# the cross compilers and QEMU that tests/run.sh installs.
#   footprint.sh [--no-build] [MACHINE...]
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
on_target=$root/tests/native/on-target.sh
declare -A titles=(
    [c-m0]="portable C, Cortex-M0" [c-m4]="portable C, Cortex-M4" [c-rv32]="portable C, RV32IMC"
    [c-xtensa]="portable C, Xtensa" [c-m4-o2]="portable C at -O2, Cortex-M4" [m4]="NativeAOT, Cortex-M4"
)

# Links nothing but the named functions and what they need, from the C library and the compiler's support routines too.
# Picolibc's linker script assumes 64 KB of flash unless it is told more.
flash() {
    local name=$1
    shift
    "$on_target" "$machine" link -Wl,-e,srgrand_version,--defsym=__flash_size=1M \
        "${@/#/-Wl,--require-defined=srgrand_}" -o "$work/flash.elf"
    echo "flash, $name: $(size "$work/flash.elf" | awk 'NR == 2 { print $1 + $2 }')"
}

build=true
[[ ${1:-} != --no-build ]] || { build=false && shift; }
(($# > 0)) || set -- c-m0 c-m4 c-rv32 c-xtensa c-m4-o2 m4
for machine in "$@"; do
    if [[ -z ${titles[$machine]:-} ]]; then
        echo "$0: there is no machine '$machine'; choose from: ${!titles[*]}" >&2
        exit 2
    fi
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
[[ $build == false ]] || dotnet build "$root/host/Srgrand.Cli" --verbosity quiet >&2
for export in "compact --tables compact" "fast --tables fast" "patterns --tables fast --patterns"; do
    # shellcheck disable=SC2086 # The name is followed by its options.
    dotnet "$root/artifacts/bin/Srgrand.Cli/debug/Srgrand.Cli.dll" code export ebch:128,106 --name $export
done >"$work/exported.h"

for machine in "$@"; do
    [[ $machine != m4 || $build == false ]] || "$root/native-aot/build.sh" cortex-m >&2
    library=$("$on_target" "$machine" library)
    mapfile -t everything < <(nm -g --defined-only "$library" | sed -n 's/.* srgrand_//p')
    mapfile -t decoder < <(printf '%s\n' "${everything[@]}" |
        grep -Ev '^(combine|mask_from_flags|init_tables|repair_crc|code_distance)' |
        grep -Ev '^(protocol_|receiver_|link_allow_receiver|soft_output_|product_)')

    echo "== ${titles[$machine]}"
    flash "decoding with a table in flash" init decode decode_masked
    flash "decoding with exported tables, less those" init_tables decode decode_masked
    flash "SRGRAND with builders, encoder and soft values" init workspace_size describe code_from_{crc,generator,seed} \
        encode extract_message decode decode_{masked,soft8,soft16}
    flash "all orders, confidence and the link" "${decoder[@]}"
    flash "the receiver" protocol_preset receiver_{init,push_soft8,push_bits,flush,take}
    flash "everything" "${everything[@]}"

    "$on_target" "$machine" cc -I "$work" -o "$work/footprint.elf" "$root"/tests/native/{footprint,guarded}.c
    "$on_target" "$machine" run "$work/footprint.elf" -icount shift=6 </dev/null
    "$on_target" "$machine" cc -o "$work/receiver.elf" "$root/tests/native/receiver_cost.c"
    "$on_target" "$machine" run "$work/receiver.elf" -icount shift=6 </dev/null
done
