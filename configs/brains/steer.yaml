# Turns a vehicle from its `heading` to a `wanted` one, while its downward camera sees the ground. Its result is `turn`.
format: 1
brain:
  flow: {type: optic-flow, from: camera}

  # Detection with hysteresis: is there enough texture to steer by?
  seeing:
    type: node
    tau: 200ms
    resting-level: -3
    self-excitation: 3
    inputs: [{from: flow.quality, gain: 16}]

  spinning: {type: low-pass, from: flow.rotation, tau: 200ms}
  aim: {type: sum, inputs: [wanted, {from: heading, gain: -1}]}

  # The decision. The bump alone stays below threshold, so there is a peak only while the ground is seen.
  course:
    type: field
    axes: [{name: bearing, from: -180deg, to: 180deg, cells: 72, wrap: true}]
    tau: 80ms
    resting-level: -12
    noise: 0.005
    kernel: {excite: {strength: 4, width: 15deg}, global: -3}
    inputs:
      - {from: aim, bump: 25deg, gain: 8}
      - {from: seeing, gain: 7}
  steer: {type: attractor, from: course, tau: 80ms}
  pull: {type: product, of: [steer, steer.strength]}
  turn: {type: sum, inputs: [{from: pull, gain: 3}, {from: spinning, gain: 3.5}]}
