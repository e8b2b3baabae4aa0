#!/usr/bin/env bash
# Fuzzes the parsers with coverage guidance: run.sh [SECONDS_EACH [TARGET...]]. Not part of the test command.
# Finds stay in artifacts/fuzz/TARGET. Replay one with: dotnet run --project tests/fuzz -- replay TARGET FILE
set -euo pipefail
cd "$(dirname "$0")/../.."

seconds=${1:-60}
work=artifacts/fuzz
tests/install-packages.sh afl++
[[ -x $work/tools/sharpfuzz ]] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path $work/tools

dotnet build tests/fuzz --verbosity quiet --nologo
plain=artifacts/bin/Srgrand.Fuzz/debug
rm -rf "${work:?}/bin"
cp -r $plain $work/bin
for assembly in Srgrand Srgrand.Cli Srgrand.Device Srgrand.Lab; do
    DOTNET_ROLL_FORWARD=Major $work/tools/sharpfuzz $work/bin/$assembly.dll
done

targets=("${@:2}")
((${#targets[@]} > 0)) || mapfile -t targets < <(dotnet $plain/Srgrand.Fuzz.dll list)

export AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1
status=0
for target in "${targets[@]}"; do
    folder=$work/$target
    rm -rf "$folder"
    mkdir -p "$folder/seeds"
    dotnet $plain/Srgrand.Fuzz.dll seed "$target" "$folder/seeds"
    afl-fuzz -i "$folder/seeds" -o "$folder" -V "$seconds" -t 10000 -G 4096 -x tests/fuzz/words.dict -- dotnet $work/bin/Srgrand.Fuzz.dll fuzz "$target" >"$folder/log" 2>&1 ||
        { tail "$folder/log" >&2; exit 1; }
    echo "$target: $(awk '/^(execs_done|corpus_count|saved_crashes|saved_hangs)/ { printf "%s=%s ", $1, $3 }' "$folder/default/fuzzer_stats")"
    if compgen -G "$folder/default/crashes/id*" >/dev/null || compgen -G "$folder/default/hangs/id*" >/dev/null; then
        status=1
    fi
done
exit $status
