# Hofman's (2009) drift pilot. It flies straight for ten cycles, then turns against the drift that it saw in them for
# ten more. Its result is `turn`.
format: 1
include: [hofman-eye.yaml]
brain:
  eye: {type: hofman-edges}
  direction: {type: hofman-direction-3, from: eye/contrast}

  # The routine: a neuron that fires every 20 cycles, and one that is on in the second half of them.
  tick: {type: constant, value: 1}
  clock: {type: integrate-and-fire, cycle: camera, inputs: tick, persistence: 1, threshold: 20}
  correcting: {type: integrate-and-fire, cycle: camera, inputs: clock.potential, threshold: 10}

  # The wanted direction is 0, straight ahead. The threshold lets both signs through.
  error: {type: linear-threshold, cycle: camera, inputs: [{from: direction/compass/degrees, gain: -1, delay: 10}], threshold: -360}
  gated: {type: product, of: [error, correcting]}
  turn: {type: gain, from: gated, gain: 0.004}
