#!/usr/bin/env bash
# Builds the C library into artifacts/native/TARGET. It needs the .NET SDK, and cc for the x64 shared library.
set -euo pipefail

targets=(linux-x64 linux-x64-avx2 linux-arm64 linux-arm cortex-m)
project="$(dirname "${BASH_SOURCE[0]}")/Library/Srgrand.Native.csproj"

if [[ $# -eq 0 ]]; then
    echo "usage: $0 TARGET..., where TARGET is all or one of: ${targets[*]}" >&2
    exit 2
fi

[[ $* == all ]] && set -- "${targets[@]}"
for target in "$@"; do
    if [[ " ${targets[*]} " != *" $target "* ]]; then
        echo "$0: there is no target '$target'; choose all or one of: ${targets[*]}" >&2
        exit 2
    fi
done

# The first build restores the packages and builds the packer for the rest.
first=(-restore)
for target in "$@"; do
    dotnet msbuild "$project" -nologo -v:quiet -tl:off -t:Archive -p:NativeTarget="$target" "${first[@]}"
    echo "built artifacts/native/$target"
    first=(-p:BuildProjectReferences=false)
done
