# Prints the benchmark's CSV files as the tables of docs/performance.md. Give them in the order of the rules below.
BEGIN { FS = "," }

function grouped(number,    digits, rest) {
    for (digits = sprintf("%.0f", number); length(digits) > 3; digits = substr(digits, 1, length(digits) - 3))
        rest = "," substr(digits, length(digits) - 2) rest
    return digits rest
}

function figure(number) { return number < 0.995 ? sprintf("%.2f", number) : number < 20 ? sprintf("%.1f", number) : grouped(number) }

function kilobytes(bytes) { return figure(bytes / 1024) }

# A CSV cell holds no comma.
function title(name) {
    if (match(name, /[[(][0-9]+ /)) name = substr(name, 1, RSTART + RLENGTH - 2) "," substr(name, RSTART + RLENGTH)
    if (match(name, /[])] /)) name = substr(name, 1, RSTART) "," substr(name, RSTART + 1)
    sub(/,? eps=/, ", ε = ", name)
    return name
}

function heading(texts, numbers,    rule, count, cells) {
    for (count = split(texts, cells, "|"); count > 0; count--) rule = rule "|---"
    for (count = split(numbers, cells, "|"); count > 0; count--) rule = rule "|--:"
    printf "\n| %s | %s |\n%s|\n", texts, numbers, rule
}

FNR == 1 { file++; next }

# benchmarks-tails.csv
file == 1 {
    tails[$1] = grouped($5) " | " grouped($6)
    if ($1 ~ /^(SR-BSC BCH.*=0\.02|BSC .*|BCH\[12.* 3 errors.*|ORBGRAND.* 4 dB)$/)
        steps = steps sprintf("| %s | %s | %s | %s |\n", title($1), kilobytes($3), grouped($7), grouped($8))
}

# benchmarks.csv
file == 2 {
    if (FNR == 2) heading("workload | peer", "our ns | our KB | peer's ns | peer's KB | speed-up | our 99.9% | our slowest")
    printf "| %s | %s | %s | %s | %s | %s | %s | %s |\n",
        title($1), $2, figure($3), kilobytes($7), figure($4), kilobytes($8), figure($5), tails[$1]
}

# benchmarks-growth.csv
file == 3 {
    if (FNR == 2) heading("frame", "ns a frame | ns a byte | KB")
    printf "| %s bits | %s | %.2f | %s |\n", grouped($1), figure($3), $4, kilobytes($5)
}

# benchmarks-cortex-m.csv
file == 4 {
    if (FNR == 2) heading("workload | tier", "our mean | our KB | literal mean | literal KB | speed-up | our 99.9% | our slowest")
    printf "| %s | %s | %s | %s | %s | %s | %s | %s | %s |\n",
        title($1), $2, grouped($4), kilobytes($10), grouped($7), kilobytes($11), figure($8), grouped($5), grouped($6)
}

END {
    if (steps != "") heading("workload", "workspace, KB | most steps seen | bound")
    printf "%s", steps
}
