# All of Hofman's (2009) models, a Reichardt array and optic flow, carried along a flight plan at ten cycles a second.
# At this height a pixel is 15 cm, so 1.5 m/s is one pixel a cycle.
format: 1
include: [../brains/hofman-eye.yaml]
step: 100ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}

brain:
  eye: {type: hofman-edges}
  approach: {type: hofman-looming, from: eye/contrast}
  motion: {type: hofman-speed, from: eye/contrast}
  one: {type: hofman-direction-1, from: eye/contrast}
  two: {type: hofman-direction-2, from: eye/contrast}
  three: {type: hofman-direction-3, from: eye/contrast}
  # Detectors tell speeds apart better on finer detail than his edge layer keeps.
  detail: {type: linear-threshold, cycle: camera, inputs: [camera, {from: camera, reach: 2, gain: -1}]}
  array: {type: reichardt, from: detail.potential, cycle: camera}
  flow: {type: optic-flow, from: camera}

outputs: {}

sim:
  altitude: 4.993m
  sensors: {camera: {rate: 10Hz, latency: 0}}
  vehicle:
    type: flight-plan
    legs:
      - {for: 10s, speed: 1.5m/s, bearing: 270deg}
      - {for: 10s, speed: 1.5m/s, bearing: 45deg}
      - {for: 10s, speed: 1.5m/s, bearing: 180deg}
      - {for: 10s, speed: 1.5m/s, bearing: 315deg}
      - {for: 10s, speed: 1.5m/s, bearing: 360deg}
      - {for: 10s, speed: 1.5m/s, bearing: 135deg}
      - {for: 10s, speed: 1.5m/s, bearing: 225deg}
      - {for: 10s, speed: 1.5m/s, bearing: 90deg}
