# A two-motor robot that roams among obstacles, with nothing but a wide camera that looks ahead.
format: 1
include: [brains/roam.yaml]
step: 20ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}

brain:
  # A wheel stands still below a command of 0.1 and runs at 0.3 m/s on a full one. The wheels are 14 cm apart.
  push: {type: sum, inputs: [{from: pace, gain: 3}, {from: clear, gain: 0.1}, {from: backing, gain: -0.1}]}
  twist: {type: gain, from: turn, gain: 0.26}
  mixer: {type: differential-mixer, forward: push, turn: twist}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 10/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 10/s}

hardware:
  camera: {device: rpicam}
  left: {device: h-bridge, pwm: 0, pins: [23, 24]}
  right: {device: h-bridge, pwm: 1, pins: [5, 6]}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [nearness, danger.activation, hand, pace]

sim:
  vehicle: {type: rover}
  altitude: 12cm
  radius: 10cm
  ground-scale: 3mm
  room: {north: [-2m, 2m], east: [-2m, 2m], obstacles: 10, radii: [8cm, 25cm], gap: 45cm}
  sensors:
    camera: {facing: forward, field-of-view: 120deg}
