#!/bin/sh
# Prints how many times longer a step takes with ten times the cells, or the elements: settled, and with every cell active.
set -eu
root=$(dirname "$(readlink -f "$0")")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A chain of COUNT fields like W3's, each with axes of the given sizes; with none, of nodes.
chain() {
  count=$1
  shift
  axes='' at='' a=0
  for cells; do
    axes="$axes{name: a$((a += 1)), from: 0, to: $cells, cells: $cells, wrap: true}, " at="$at$((cells / 2)), "
  done
  printf 'format: 1\nstep: 10ms\nbrain:\n'
  if [ $# = 0 ]; then
    echo "  e0: {type: constant, value: 6}"
    keys="type: node, self-excitation: 4"
  else
    echo "  e0: {type: bump, axes: &axes [$axes], at: [$at], width: 3, height: 6}"
    keys="type: field, axes: *axes, kernel: {excite: {strength: 20, width: 3}, inhibit: {strength: 15, width: 6}, global: -0.01}"
  fi
  for i in $(seq "$count"); do
    echo "  e$i: {$keys, inputs: [e0, e$((i - 1))]}"
  done
}

compare() {
  for _ in 1 2 3; do
    for size in "$1" "$2"; do
      # shellcheck disable=SC2086 # a size is several arguments
      chain $size >"$scratch/chain.yaml"
      "$root/midge" bench "$scratch/chain.yaml" 2>/dev/null | awk 'NR == 1 {printf "%s %s ", $1, $5}'
    done
    echo
  done | awk -v name="$1 -> $2" '{for (i = 1; i <= NF; i++) if (NR == 1 || $i < t[i]) t[i] = $i}
    END {printf "%s: %.1f %.1f (%.3f us at first)\n", name, t[3] / t[1], t[4] / t[2], t[1]}'
}

compare "1 1000" "1 10000"
compare "1 100 100" "1 316 316"
compare "1 50 50 20" "1 108 108 43"
compare "25 100" "250 100"
compare 100 1000
