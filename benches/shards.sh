#!/usr/bin/env bash
# usage: benches/shards.sh WISE
# Searches three libraries to the end: on one thread, on two, and as 16 and 64 shards, one after another.
# It needs clang, libjsmn-dev, libqoi-dev and libstb-dev.
set -euo pipefail
wise=$(realpath "${1:?expected the path of wise}")
subjects=$(realpath "$(dirname "$0")/mutants")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C

# Prints the seconds that a search of the model takes. Its report goes to the file $1.
timed() {
    local report=$1 start=$EPOCHREALTIME
    shift
    "$wise" --format json --keep-going --timeout 0 "$@" model.ll >"$report" || true
    awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { printf "%.3f\n", end - start }'
}

printf '%-8s %8s %8s' subject 'one job' 'two jobs'
printf ' | %6s %8s %8s %8s' shards sum longest speed-up shards sum longest speed-up
echo
for subject in ${SUBJECTS:-json:7 lexer:3 pixels:16}; do
    "$wise" --emit-model model.ll --max-len "${subject#*:}" "$subjects/${subject%:*}.c"
    whole=$(timed whole.json)
    printf '%-8s %8s %8s' "${subject%:*}" "$whole" "$(timed two.json --jobs 2)"
    for count in 16 64; do
        rm -f shard-*.json
        for ((k = 1; k <= count; k++)); do timed "shard-$k.json" --shard "$k/$count"; done |
            awk -v whole="$whole" '{ sum += $1; if ($1 > longest) longest = $1 }
                END { printf " | %6d %8.2f %8.2f %8.1f", NR, sum, longest, whole / longest }'
        "$wise" --combine --format json shard-*.json >combined.json || true
        grep -q '"exhaustive":true' combined.json || echo -n " (not exhaustive)"
    done
    echo
done
