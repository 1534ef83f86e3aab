#!/bin/sh
# Times the five workloads beside a yardstick in C, and prints the ratios. The best of three turns each is kept.
# usage: tests/bench/fields.sh YARDSTICK.c [options for midge bench]
set -eu
root=$(dirname "$(readlink -f "$0")")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
gcc -O3 -march=native -ffast-math "${1:?name the yardstick source}" -lm -o "$scratch/yardstick"
shift
echo "workload yardstick_us midge_us ratio"
for n in 1 2 3 4 5; do
  for _ in 1 2 3; do
    theirs=$("$scratch/yardstick" "W$n" | cut -d' ' -f2)
    ours=$("$root/midge" bench "$root/configs/bench/w$n.yaml" "$@" 2>"$scratch/log" | awk 'NR == 1 {print $1}')
    [ -n "$ours" ] || cat "$scratch/log" >&2
    echo "$theirs $ours"
  done | awk -v n="$n" 'NR == 1 || $1 < a {a = $1} NR == 1 || $2 < b {b = $2} END {printf "W%d %.3f %.3f %.2f\n", n, a, b, b / a}'
done
