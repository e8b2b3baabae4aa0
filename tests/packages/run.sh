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

rm -f "$packages"/{Srgrand.{,Cli.}"$version".*nupkg,srgrand-"$version"-*.tar.gz}
packaging/build.sh dotnet c

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# A cache of its own, or an older package of the same version would be tested.
export NUGET_PACKAGES=$scratch/cache
cat >nuget.config <<END
<configuration>
  <packageSources><clear /><add key="built" value="$packages" /></packageSources>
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

mkdir app
cat >app/App.csproj <<END
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
  <ItemGroup><PackageReference Include="Srgrand" Version="$version" /></ItemGroup>
</Project>
END
# The sample in the package's own README.
awk '/^```/ { inside = /csharp/; next } inside' "$root/packaging/README.md" >app/Program.cs
expect "the library decodes" "Corrected $repaired" dotnet run --project app
expect "the library has its documentation" Srgrand.Decoder cat "cache/srgrand/$version/lib/net10.0/Srgrand.xml"
expect "the library has symbols" 1 grep -c -m 1 lib/net10.0/Srgrand.pdb "$packages/Srgrand.$version.snupkg"

for target in linux-x64 linux-arm64 linux-arm cortex-m; do
    name=srgrand-$version-$target
    tar -xzf "$packages/$name.tar.gz"
    expect "$name has its library" srgrand_ nm "$name/lib/libsrgrand.a"
    expect "$name has the version" "$version" env PKG_CONFIG_LIBDIR="$name/lib/pkgconfig:$name/share/pkgconfig" pkg-config --modversion srgrand
done

echo "packages: $passed passed, 0 failed"
