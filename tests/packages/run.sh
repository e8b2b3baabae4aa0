#!/usr/bin/env bash
# Makes the .NET and C packages, installs them outside the checkout with no other source, and decodes with each.
set -euo pipefail
cd "$(dirname "$0")/../.."

root=$PWD
packages=$root/artifacts/packages
version=$(dotnet msbuild host/Srgrand/Srgrand.csproj -getProperty:Version)
damaged=8d4840d6202cc371c32ce0576099
repaired=8d4840d6202cc371c32ce0576098
passed=0

# expect CLAIM TEXT COMMAND...: the command succeeds, and its output has the text.
expect() {
    local output
    if output=$("${@:3}" 2>&1) && [[ $output == *"$2"* ]]; then
        passed=$((passed + 1))
    else
        printf 'FAILED: %s\nwanted: %s\n%s\n' "$1" "$2" "$output" >&2
        exit 1
    fi
}

rm -f "$packages"/{Srgrand.{,Cli.,Device.}"$version".*nupkg,srgrand-"$version"-*.tar.gz}
packaging/build.sh dotnet c

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# A cache of its own, or an older package of the same version would be tested. The usual one supplies the serial port.
usual=$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')
export NUGET_PACKAGES=$scratch/cache
cat >nuget.config <<END
<configuration>
  <packageSources><clear /><add key="built" value="$packages" /><add key="usual" value="$usual" /></packageSources>
  <packageSourceMapping>
    <packageSource key="built"><package pattern="Srgrand*" /></packageSource>
    <packageSource key="usual"><package pattern="System.IO.Ports" /><package pattern="runtime.*" /></packageSource>
  </packageSourceMapping>
  <fallbackPackageFolders><clear /></fallbackPackageFolders>
</configuration>
END

dotnet tool install Srgrand.Cli --version "$version" --tool-path tool >/dev/null
DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(realpath "$(command -v dotnet)")")}
export DOTNET_ROOT
echo $damaged >frames.txt
expect "the tool has the version" "$version" tool/srgrand --version
expect "the tool decodes" "1,corrected,$repaired" tool/srgrand decode --code modes frames.txt
expect "the tool decodes through its emulator" "1,corrected,$repaired" tool/srgrand decode --code modes --port emulator frames.txt
tool/srgrand theory --q 0.4 --p 0.05 --rates 0.5,0.7 --output theory.csv
tool/srgrand plot theory.csv --output theory.png >/dev/null 2>&1
expect "the tool's native libraries draw a picture" PNG head -c 4 theory.png

# licence_of FILE: the part of the tool's notices that is about the package which that file came from.
licence_of() {
    awk -v line="File: $1" '/^======== / { inside = 0 } $0 == line { inside = 1 } inside' "$installed/THIRD-PARTY-NOTICES.txt"
}

installed=$(dirname "$(find tool -name Srgrand.Cli.dll)")
while read -r file; do
    expect "the tool has the licence of $file" "Permission is hereby granted" licence_of "$file"
done < <(find "$installed" -type f -printf '%f\n' | grep -Ev '^(Srgrand\.|DotnetToolSettings\.xml$)|\.txt$' | sort -u)
expect "the tool has the notices of what its native libraries hold" FreeType cat "$installed/THIRD-PARTY-NOTICES.txt"
expect "the tool has the licence of its font" "SIL OPEN FONT LICENSE" cat "$installed/Inter-OFL.txt"
for name in Srgrand Srgrand.Device Srgrand.Cli; do
    expect "$name has our licence" "$(cat "$root/LICENSE")" unzip -p "$packages/$name.$version.nupkg" LICENSE
done

# run_sample PACKAGE PAGE: runs a page's C# in a project that refers to that package alone.
run_sample() {
    mkdir "app-$1"
    cat >"app-$1/App.csproj" <<END
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
  <ItemGroup><PackageReference Include="$1" Version="$version" /></ItemGroup>
</Project>
END
    awk '/^```/ { inside = /csharp/; next } inside' "$root/$2" >"app-$1/Program.cs"
    dotnet run --project "app-$1"
}

expect "the library decodes" "Corrected $repaired" run_sample Srgrand packaging/README.md
expect "the library has no dependency" '<group targetFramework="net10.0" />' cat "cache/srgrand/$version/srgrand.nuspec"
expect "the library has its documentation" Srgrand.Decoder cat "cache/srgrand/$version/lib/net10.0/Srgrand.xml"
expect "the library has symbols" 1 grep -c -m 1 lib/net10.0/Srgrand.pdb "$packages/Srgrand.$version.snupkg"

promised=$(sed -n 's|.*// prints ||p' "$root/docs/device-client.md")
expect "the device client prints what its page says" "${promised:?}" run_sample Srgrand.Device docs/device-client.md
client=cache/srgrand.device/$version
expect "the client takes only its own library" "id=\"Srgrand\" version=\"[$version]\"" cat "$client/srgrand.device.nuspec"
expect "the client has its documentation" Srgrand.Device.DeviceDecoder cat "$client/lib/net10.0/Srgrand.Device.xml"

for target in linux-x64 linux-arm64 linux-arm cortex-m; do
    name=srgrand-$version-$target
    tar -xzf "$packages/$name.tar.gz"
    expect "$name has its library" srgrand_ nm "$name/lib/libsrgrand.a"
    expect "$name has our licence" "$(cat "$root/LICENSE")" cat "$name/LICENSE"
    expect "$name has the version" "$version" env PKG_CONFIG_LIBDIR="$name/lib/pkgconfig:$name/share/pkgconfig" pkg-config --modversion srgrand
done

echo "packages: $passed passed, 0 failed"
