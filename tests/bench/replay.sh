#!/bin/bash
# Times the replay of blimp logs of 6 and 60 minutes, in a 128 MB heap. The longer log takes about 310 MB of disk.
set -eu
root=$(dirname "$(readlink -f "$0")")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
echo "flight_s replay_s times_real_time"
for seconds in 1 360 3600; do
  "$root/midge" sim "$root/configs/blimp.yaml" --wind 0,0.3,0 --duration "$seconds" --log "$seconds.mcap" >out 2>&1
  start=$(date +%s.%N)
  MIDGE_JAVA_OPTS=-Xmx128m "$root/midge" replay "$seconds.mcap" "$@" >out 2>&1 || { cat out; exit 1; }
  echo "$seconds $start $(date +%s.%N)" | awk '{printf "%d %.2f %.0f\n", $1, $3 - $2, $1 / ($3 - $2)}'
done
