# A floating blimp with even motors under Hofman's (2009) drift pilot, at ten cycles a second.
format: 1
include: [../brains/hofman-pilot.yaml]
step: 100ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}

brain:
  cruise: {type: constant, value: 0.5}
  level: {type: constant, value: 0}
  mixer: {type: blimp-mixer, forward: cruise, turn: turn, climb: level}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}
  lift: {from: mixer.lift, range: [-1, 1], safe: 0, slew: 4/s}

sim:
  vehicle: {type: blimp, heaviness: 0, imbalance: 0}
  gusts: 0
  sensors: {camera: {rate: 10Hz}}
