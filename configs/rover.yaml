# A two-motor robot that drives straight on a downward camera, in spite of unequal motors (after Hofman, 2009).
format: 1
include: [brains/hold-line.yaml]
step: 20ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}
  # sticks: sticks  # to drive it by hand: see docs/reference/manual.md
  # stop: {type: stop-switch}
  # battery: {type: battery, low: 6.6V}

brain:
  # With the camera 25 cm above the floor, a pixel is 7.5 mm. Wheels do not slide or swing, so they need less damping.
  north: {gain: 0.0075}
  east: {gain: 0.0075}
  crab: {gain: -0.008}
  homing: {inputs: [crab, {from: off-line, gain: -0.05}]}
  turn: {inputs: [{from: pull, gain: 0.6}, {from: spinning, gain: 0.05}]}
  # It drives only while it sees the floor.
  cruise: {type: gain, from: seeing, gain: 0.5}
  mixer: {type: differential-mixer, forward: cruise, turn: turn}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}

hardware:
  camera: {device: rpicam}
  left: {device: h-bridge, pwm: 0, pins: [23, 24]}
  right: {device: h-bridge, pwm: 1, pins: [5, 6]}
  # sticks: {device: gamepad}
  # stop: {device: gpio, pin: 16}
  # battery: {device: ads1115, input: 0, scale: 3}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [course.activation, seeing, flow.quality, heading, steer]
  track: [north, east]

sim:
  vehicle: {type: rover}
  altitude: 25cm
  ground-scale: 2mm
