# Our pilot, made as inexact as Kaygusuz's test pilots: the higher it flies, the noisier the field that remembers its height.
format: 1
include: [aircraft.yaml]

brain:
  unrest: {type: sum, offset: 0.45, inputs: [{from: altimeter, gain: 0.0012}]}
  intention:
    type: field
    axes: [{name: height, from: -60m, to: 60m, cells: 40}]
    tau: 10s
    resting-level: -1
    beta: 2
    noise: {from: unrest}
    inputs: [{from: zero, bump: 20m, gain: 6}, {from: vehicle.armed, gain: -2}]
  intended: {type: attractor, from: intention, tau: 30s}
  off-intended: {type: sum, inputs: [quick, {from: intended, gain: -4}]}
  level-rise: {of: [off-intended, unguided]}
