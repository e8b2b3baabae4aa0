#!/usr/bin/env bash
# Makes the packages in artifacts/packages, all under the version in Directory.Build.props.
#   dotnet    the srgrand tool, and the desktop library and the device client with their XML documentation and symbols
#   c         an archive of the C library for each NativeAOT target
#   portable  a zip of the portable C, for CMake, ESP-IDF, Arduino, PlatformIO and Zephyr; it needs no .NET
#   nano      the nanoFramework library, which needs nanoFramework's metadata processor from NuGet
#   firmware  a zip for each board, of its image and the licences of nanoFramework's assemblies in it; it needs the same
set -euo pipefail
cd "$(dirname "$0")/.."

out=$PWD/artifacts/packages
version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' Directory.Build.props)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

pack() {
    dotnet pack "$@" --output "$out" --nologo --verbosity quiet
}

make_dotnet() {
    local project
    for project in Srgrand Srgrand.Device Srgrand.Cli; do
        pack host/$project -p:CustomAfterMicrosoftCommonProps="$PWD/packaging/Package.props"
    done
}

make_c() {
    local built folder name
    built=$(native-aot/build.sh all) || { echo "$built" >&2; exit 1; }
    while read -r folder; do
        name=srgrand-$version-${folder##*/}
        cp -RP "$folder" "$stage/$name"
        cp LICENSE "$stage/$name"
        tar -C "$stage" -czf "$out/$name.tar.gz" "$name"
    done < <(sed -n 's/^built //p' <<<"$built")
}

# Arduino wants one folder at the top, and ESP-IDF names the component after it, so its name has no version.
make_portable() (
    mkdir "$stage/srgrand"
    tar -C portable-c --exclude-from=portable-c/.gitignore --exclude='*/.*' -c . | tar -C "$stage/srgrand" -x
    cp LICENSE "$stage/srgrand"

    # Fixed modes, times and order give the same bytes from any checkout.
    export TZ=UTC LC_ALL=C
    cd "$stage"
    find srgrand -type f -exec chmod 644 {} + -exec touch -t 200001010000 {} +
    find srgrand -type f | sort | zip -qX portable.zip -@
    mv portable.zip "$out/srgrand-$version-portable-c.zip"
)

make_nano() {
    pack firmware/Package || {
        echo "$0: the nanoFramework package was not made; '$0 dotnet c portable' makes only the others" >&2
        exit 1
    }
}

make_firmware() {
    local profile board notices=$stage/THIRD-PARTY-NOTICES.txt
    for profile in boards/*.json; do
        board=$(basename "$profile" .json)
        dotnet build firmware/Srgrand.Esp32 -p:Board="$board" -p:Notices="$notices" --nologo --verbosity quiet
        zip -qXj "$stage/$board.zip" "artifacts/firmware/$board.bin" LICENSE "$notices"
        mv "$stage/$board.zip" "$out/srgrand-$version-$board.zip"
    done
}

(($# > 0)) || set -- dotnet c portable nano firmware
for kind in "$@"; do
    [[ $kind =~ ^(dotnet|c|portable|nano|firmware)$ ]] ||
        { echo "usage: $0 [dotnet] [c] [portable] [nano] [firmware]" >&2; exit 2; }
done

mkdir -p "$out"
for kind in "$@"; do
    case $kind in
        dotnet) make_dotnet ;;
        c) make_c ;;
        portable) make_portable ;;
        nano) make_nano ;;
        firmware) make_firmware ;;
    esac
done

cd "$out"
printf 'artifacts/packages/%s\n' *"$version"*
