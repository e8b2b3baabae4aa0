#!/usr/bin/env bash
# Makes the packages in artifacts/packages, all under the version in Directory.Build.props.
#   dotnet  the srgrand tool, and the desktop library with its XML documentation and symbols
#   c       an archive of the C library for each target
#   nano    the nanoFramework library, which needs nanoFramework's metadata processor from NuGet
set -euo pipefail
cd "$(dirname "$0")/.."

out=$PWD/artifacts/packages
version=$(dotnet msbuild host/Srgrand/Srgrand.csproj -getProperty:Version)

pack() {
    dotnet pack "$@" --output "$out" --nologo --verbosity quiet
}

make_dotnet() {
    pack host/Srgrand -p:CustomAfterMicrosoftCommonProps="$PWD/packaging/Package.props"
    pack host/Srgrand.Cli -p:CustomAfterMicrosoftCommonProps="$PWD/packaging/Package.props"
}

make_c() {
    local built folder name
    built=$(native-aot/build.sh all) || { echo "$built" >&2; exit 1; }
    stage=$(mktemp -d)
    trap 'rm -rf "$stage"' EXIT
    while read -r folder; do
        name=srgrand-$version-${folder##*/}
        cp -RP "$folder" "$stage/$name"
        cp LICENSE "$stage/$name"
        tar -C "$stage" -czf "$out/$name.tar.gz" "$name"
    done < <(sed -n 's/^built //p' <<<"$built")
}

make_nano() {
    pack firmware/Package || {
        echo "$0: the nanoFramework package was not made; '$0 dotnet c' makes only the others" >&2
        exit 1
    }
}

(($# > 0)) || set -- dotnet c nano
for kind in "$@"; do
    [[ $kind =~ ^(dotnet|c|nano)$ ]] || { echo "usage: $0 [dotnet] [c] [nano]" >&2; exit 2; }
done

mkdir -p "$out"
for kind in "$@"; do
    case $kind in
        dotnet) make_dotnet ;;
        c) make_c ;;
        nano) make_nano ;;
    esac
done

cd "$out"
printf 'artifacts/packages/%s\n' *"$version"*
