# An arm that points at the green thing on the left of a table, under a colour camera. See docs/studies/pointing.md.
format: 1
include: [brains/point.yaml]
step: 20ms

sensors:
  camera: {type: colour-camera, size: [48, 36]}
  arm: {type: arm}

brain:
  # The request: half a second of a colour and of a side.
  ask-red: {type: timed, on: [[500ms, 1s]], gain: 0}
  ask-green: {type: timed, on: [[500ms, 1s]], gain: 1}
  ask-left: {type: timed, on: [[500ms, 1s]], gain: 1}
  ask-right: {type: timed, on: [[500ms, 1s]], gain: 0}

outputs:
  shoulder: {from: shoulder, range: [-1, 1], safe: 0, slew: 10/s}
  elbow: {from: elbow, range: [-1, 1], safe: 0, slew: 10/s}

log:
  signals: [any-hue, satisfaction.activation, green/node, left/node, arrived/node]
  track: [arm.north, arm.east]

sim:
  vehicle: {type: arm}
  altitude: 15cm
  radius: 5mm
  things:
    a: {north: 42cm, east: -17cm, radius: 3cm, colour: {hue: 112deg, saturation: 70%, brightness: 60%}}
    b: {north: 17cm, east: -21cm, radius: 4cm, colour: {hue: 5deg, saturation: 90%}}
    c: {north: 29cm, east: -7cm, radius: 3.5cm, colour: {hue: 58deg}}
    d: {north: 22cm, east: 12cm, radius: 4cm, colour: {hue: 125deg}}
    e: {north: 45cm, east: 9cm, radius: 2.5cm, colour: {hue: -10deg}}
    f: {north: 34cm, east: 23cm, radius: 3cm, colour: {hue: 230deg}}
