#!/usr/bin/env bash
# Compiles C against the built library for one machine, or runs the result there.
#   on-target.sh MACHINE cc ARGUMENT...
#   on-target.sh MACHINE run PROGRAM [QEMU_ARGUMENT...]
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
board=$root/native-aot/examples/mps2
machine=$1 action=$2
shift 2

cortex() {
    target=cortex-m
    compile=(arm-none-eabi-gcc -mthumb "-mcpu=cortex-$machine" "${@:2}" --specs=rdimon.specs -T "$board/mps2.ld"
        "$board/startup.c" "$root/tests/native/semihosting.c")
    run=(qemu-system-arm -M "mps2-$1" -display none -monitor none -semihosting-config "enable=on,target=native" -kernel)
}

# The four cores cover the three float ABIs between them.
case $machine in
    x64) target=linux-x64 compile=(gcc) run=() ;;
    x64-sse2) target=linux-x64 compile=(gcc) run=(qemu-x86_64 -cpu "qemu64,-pni,-cx16,-lahf-lm") ;;
    x64-avx2)
        target=linux-x64-avx2 compile=(gcc) run=()
        grep -qw avx2 /proc/cpuinfo || run=(qemu-x86_64 -cpu max)
        ;;
    arm64) target=linux-arm64 compile=(aarch64-linux-gnu-gcc -static) run=(qemu-aarch64 -cpu cortex-a53) ;;
    arm) target=linux-arm compile=(arm-linux-gnueabihf-gcc -static) run=(qemu-arm -cpu cortex-a7) ;;
    m3) cortex an385 -mfloat-abi=soft ;;
    m4) cortex an386 -mfloat-abi=hard -mfpu=fpv4-sp-d16 ;;
    m7) cortex an500 -mfloat-abi=softfp -mfpu=fpv5-d16 ;;
    m33) cortex an505 -mfloat-abi=hard -mfpu=fpv5-sp-d16 -Wl,--defsym=flash_origin=0x10000000,--defsym=ram_origin=0x38000000 ;;
    *)
        echo "$0: there is no machine '$machine'" >&2
        exit 2
        ;;
esac

if [[ $action == run ]]; then
    exec "${run[@]}" "$@"
fi

library=$root/artifacts/native/$target
exec "${compile[@]}" -std=c99 -O2 -Wall -Wextra -Wpedantic -Werror -Wl,--gc-sections,--fatal-warnings \
    -I "$library/include" "$@" "$library/lib/libsrgrand.a"
