#!/bin/bash
# Runs the blimp armed for ten minutes, with a camera program and a log, and counts garbage collections after arming.
# usage: tests/bench/quiet-heap.sh VIDEO [SECONDS]
set -eu
root=$(dirname "$(readlink -f "$0")")/../..
video=$(readlink -f "${1:?name a video to stand in for the camera}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/midge" --version
cd "$scratch"
cp -r "$root/workbench/target/midge" .
mkdir -p bin pwm/pwmchip0/pwm{0,1,2}
cat >bin/rpicam-vid <<'CAMERA'
#!/bin/sh
exec ffmpeg -v error -re -stream_loop -1 -i "$VIDEO" -s 256x192 -pix_fmt yuv420p -f rawvideo -
CAMERA
chmod +x bin/rpicam-vid
VIDEO=$video PATH=$PWD/bin:$PATH MIDGE_RUN_DIR=$PWD/run MIDGE_JAVA_OPTS=-Xlog:gc:stderr \
  midge/bin/midge run midge/configs/blimp.yaml --sysfs pwm --arm --duration "${2:-600}" 2>notes
echo "collections before arming: $(sed '/^armed/q' notes | grep -c Pause)"
echo "collections after arming: $(sed '1,/^armed/d' notes | grep -c Pause)"
