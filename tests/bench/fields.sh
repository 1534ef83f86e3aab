#!/bin/sh
# Times the five workloads beside a yardstick in C, and prints the ratios. The best of three turns each is kept.
# usage: tests/bench/fields.sh YARDSTICK.c [options for midge bench]
set -eu
root=$(dirname "$(readlink -f "$0")")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
gcc -O3 -march=native -ffast-math "${1:?name the yardstick source}" -lm -o "$scratch/yardstick"
shift

# Prints the microseconds a step takes, settled and with every cell active.
bench() {
  "$root/midge" bench "$@" 2>"$scratch/log" >"$scratch/result" || cat "$scratch/log" >&2
  awk 'NR == 1 {printf "%s %s ", $1, $5}' "$scratch/result"
}

echo "workload yardstick_us midge_us ratio all_active zero_borders 128_bit 128_bit_all_active"
for n in 1 2 3 4 5; do
  workload=$root/configs/bench/w$n.yaml
  sed 's/wrap: true/wrap: false/' "$workload" >"$scratch/open.yaml"
  for _ in 1 2 3; do
    "$scratch/yardstick" "W$n" | awk '{printf "%s ", $2}'
    bench "$workload" "$@"
    bench "$scratch/open.yaml" "$@"
    (
      export MIDGE_JAVA_OPTS=-XX:MaxVectorSize=16
      bench "$workload" "$@"
    )
    echo
  done | awk -v n="$n" '{for (i = 1; i <= NF; i++) if (NR == 1 || $i < t[i]) t[i] = $i}
    END {printf "W%d %.3f %.3f %.2f %.2f %.2f %.2f %.2f\n", n, t[1], t[2], t[2] / t[1], t[3] / t[1], t[4] / t[1], t[6] / t[1], t[7] / t[1]}'
done
