#!/usr/bin/env bash
# Writes the licences of the NuGet packages that some files were taken from, for a package that bundles those files.
# It fails, and writes nothing, if any of them has no licence text.
# Installing the tool runs it, so it keeps to what macOS has: bash 3.2, and a sed without escapes.
set -euo pipefail
shopt -s nullglob

(($# >= 2)) || { echo "usage: $0 OUTPUT FILE..., where each file lies in a restored NuGet package" >&2; exit 2; }
output=$1
shift

fail() {
    echo "$0: $1" >&2
    exit 1
}

# field NAME NUSPEC: the text of an element.
field() {
    sed -n "s|.*<$1\( [^>]*\)\{0,1\}>\([^<]*\)</$1>.*|\2|p" "$2" | sed 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g'
}

plain() {
    LC_ALL=C sed $'1s/^\xEF\xBB\xBF//; s/\r$//' "$1"
    echo
}

# A package that only names the MIT licence gets its standard text, under the package's own copyright line.
licence_of() {
    local folder=${1%/*} file holder
    file=$(find "$folder" -maxdepth 2 -type f -size +0 -iname 'licen[cs]e*' | sort | head -n 1)
    if grep -q '<license type="file"' "$1"; then
        file=$folder/$(field license "$1" | tr '\134' /)
    fi

    holder=$(field copyright "$1")
    if [[ -s $file ]]; then
        plain "$file"
    elif [[ $(field license "$1") == MIT && -n $holder ]]; then
        [[ $holder == Copyright* ]] || holder="Copyright $holder"
        printf 'MIT License\n\n%s\n\n' "$holder"
        sed -n '/^Permission is hereby granted/,$p' "$(dirname "$0")/../LICENSE"
        echo
    else
        fail "$(field id "$1") is bundled, but $folder has no licence text, nor the MIT licence's name and a copyright"
    fi
}

# Each line is a package's nuspec and one of its files, with a tab between them.
bundled=$(for file in "$@"; do
    [[ -f $file ]] || fail "there is no $file"
    file=$(realpath "$file")
    folder=$file
    nuspecs=()
    while ((${#nuspecs[@]} == 0)); do
        folder=${folder%/*}
        [[ -n $folder ]] || fail "$file is not from a NuGet package, so its licence is unknown"
        nuspecs=("$folder"/*.nuspec)
    done
    printf '%s\t%s\n' "${nuspecs[0]}" "${file##*/}"
done | LC_ALL=C sort -u)

# values_of KEY LINES: what follows the tab on each line that starts with that key.
values_of() {
    KEY=$1 awk -F '\t' '$1 == ENVIRON["KEY"] { print $2 }' <<<"$2"
}

notices() {
    local nuspec id notice sum first printed=
    echo "This package includes the following work of others, each under the licence given with it."
    while read -r nuspec; do
        id=$(field id "$nuspec")
        printf '\n======== %s %s ========\n' "$id" "$(field version "$nuspec")"
        values_of "$nuspec" "$bundled" | sed 's/^/File: /'
        echo
        licence_of "$nuspec"

        # These cover what the package itself bundles. They are long, and many packages have the same ones.
        while read -r notice; do
            sum=$(plain "$notice" | cksum)
            first=$(values_of "$sum" "$printed")
            if [[ -n $first ]]; then
                echo "Its ${notice##*/} is the same as that of $first, above."
            else
                printed+=$sum$'\t'$id$'\n'
                printf -- '-------- %s --------\n' "${notice##*/}"
                plain "$notice"
            fi
        done < <(find "${nuspec%/*}" -maxdepth 2 -type f -iname '*notice*' | sort)
    done < <(cut -f 1 <<<"$bundled" | uniq)
}

draft=$(mktemp)
trap 'rm -f "$draft"' EXIT
notices >"$draft"
cat "$draft" >"$output"
