# Flies a blimp along the line that it was armed on, at about 1 m/s. Its results are `turn` and `cruise`.
format: 1
include: [steer.yaml, path-integration.yaml, feel-lean.yaml]
brain:
  # The heading that leads back to the line. A lasting offset teaches it the angle to crab into the wind. The speed
  # through the air answers a turn sooner than the camera does, which keeps the blimp from weaving.
  crab: {type: integrator, from: east, gain: -0.07, range: [-45deg, 45deg], while: vehicle.armed, when: vehicle.in-control}
  to-line:
    type: sum
    inputs: [crab, {from: east, gain: -0.9}, {from: through-air.y, gain: -2.6}, {from: wind-east, gain: -2.6}]
  wanted: {type: limit, from: to-line, range: [-70deg, 70deg]}

  push: {type: sum, offset: 1.08, inputs: [{from: speed.x, gain: -0.55}]}
  cruise: {type: limit, from: push, range: [0.25, 0.7]}
