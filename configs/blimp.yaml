# A blimp that holds its line and height in a wind, with nothing but a downward camera.
format: 1
include: [brains/hold-track.yaml, brains/hold-height.yaml]
step: 20ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}
  # sticks: sticks  # to drive it by hand: see docs/reference/manual.md

brain:
  mixer: {type: blimp-mixer, forward: cruise, turn: turn, climb: climb}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}
  lift: {from: mixer.lift, range: [-1, 1], safe: 0, slew: 4/s}

hardware:
  camera: {device: rpicam}
  # sticks: {device: gamepad}
  left: {device: esc, pwm: 0, pulse: [1000us, 1500us, 2000us]}
  right: {device: esc, pwm: 1, pulse: [1000us, 1500us, 2000us]}
  lift: {device: esc, pwm: 2, pulse: [1000us, 1500us, 2000us]}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [course.activation, level.activation, seeing, flow.quality, heading, steer]
  track: [north, east]

sim:
  vehicle: {type: blimp}
  altitude: 5m
