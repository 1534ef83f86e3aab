# Hofman's (2009) course stabiliser. It integrates the difference between the wanted and the seen velocity, each held
# as a speed at one of eight points of the compass. Its results are `left` and `right`.
format: 1
include: [hofman-eye.yaml]
brain:
  eye: {type: hofman-edges}
  direction: {type: hofman-direction-3, from: eye/contrast}
  motion: {type: hofman-speed, from: eye/contrast}

  # In the order N, NE, E, SE, S, SW, W, NW.
  set-point: {type: pattern, axes: [{name: point, from: -22.5deg, to: 337.5deg, cells: 8, wrap: true}], values: [1, 0, 0, 0, 0, 0, 0, 0]}
  pace: {type: gain, from: motion/speed, gain: 0.5}
  seen: {type: product, of: [direction/compass/winner, pace]}

  # A neuron's output has one sign, so each sign of the error has a group.
  too-little: {type: linear-threshold, cycle: camera, inputs: [set-point, {from: seen, gain: -1}]}
  too-much: {type: linear-threshold, cycle: camera, inputs: [seen, {from: set-point, gain: -1}]}
  gathering: {type: gain, from: vehicle.armed, gain: 0.1}
  lacking: {type: linear-threshold, cycle: camera, inputs: [{from: too-little, gain: {from: gathering}}], persistence: 0.999}
  excess: {type: linear-threshold, cycle: camera, inputs: [{from: too-much, gain: {from: gathering}}], persistence: 0.999}
  integral: {type: sum, inputs: [lacking, {from: excess, gain: -1}]}

  # How much each wheel serves each point. Too much to the right slows the left wheel and speeds up the right.
  bias: {type: matrix, from: set-point, values: [1, 0, 0, 0, -1, 0, 0, 0]}
  along: {type: matrix, from: integral, values: [0.05, 0, 0, 0, -0.05, 0, 0, 0]}
  across: {type: matrix, from: integral, values: [0, 1, 1, 1, 0, -1, -1, -1]}
  correction: {type: constant, value: 0.25}
  faster: {type: product, of: [along, correction]}
  rightwards: {type: product, of: [across, correction]}
  left: {type: sum, inputs: [{from: bias, gain: 0.5}, faster, rightwards]}
  right: {type: sum, inputs: [{from: bias, gain: 0.5}, faster, {from: rightwards, gain: -1}]}
