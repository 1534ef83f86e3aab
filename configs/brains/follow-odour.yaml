# Finds an odour's source as a moth does: it surges upwind while it smells the odour, and casts across the wind, ever
# wider, once it has lost it. It needs an analog sensor called `nose`.
format: 1
include: [make-good.yaml]
brain:
  against-north: {type: gain, from: wind-north, gain: -1}
  against-east: {type: gain, from: wind-east, gain: -1}
  upwind-north: {type: low-pass, from: against-north, tau: 20s}
  upwind-east: {type: low-pass, from: against-east, tau: 20s}
  upwind: {type: polar, x: upwind-north, y: upwind-east}

  # The decision. A whiff starts a surge at once, and its trace keeps that up across the gaps between puffs.
  whiff: {type: node, resting-level: -4, self-excitation: 1, inputs: [{from: nose, gain: 20}]}
  lately: {type: trace, from: whiff, tau-build: 200ms, tau-decay: 1.5s, always-decays: true}
  surge: {type: node, resting-level: -4, self-excitation: 2, inputs: [{from: lately, gain: 10}]}
  cast: {type: node, resting-level: 3, inputs: [{from: surge, gain: -6}]}

  # How long ago, and how far to the right of here, the odour was lost.
  lost-for: {type: integrator, from: vehicle.armed, range: [0, 120], while: cast}
  unwind: {type: gain, from: upwind.angle, gain: -1}
  in-wind: {type: rotate, x: north-speed, y: east-speed, angle: unwind}
  aside: {type: integrator, from: in-wind.y, while: cast}

  # A flip-flop, whose hysteresis is the width of the casts and grows with time.
  hold: {type: sum, axes: [], offset: 4, inputs: [{from: lost-for, gain: 0.8}]}
  half-hold: {type: gain, from: hold, gain: -0.5}
  rightwards:
    type: node
    resting-level: {from: half-hold}
    self-excitation: {from: hold}
    noise: 0.01
    inputs: [{from: aside, gain: -4}]
  side: {type: sum, axes: [], offset: -1, inputs: [{from: rightwards, gain: 2}]}

  # Casts gain ground at first. Once the odour has been strong, later ones fall back, in case the source was passed.
  near: {type: node, resting-level: -29, self-excitation: 35, inputs: [{from: nose, gain: 20}, {from: disarmed, gain: -80}]}
  disarmed: {type: sum, offset: 1, inputs: [{from: vehicle.armed, gain: -1}]}
  widest: {type: sum, offset: 84deg, inputs: [{from: near, gain: 0.5}]}
  opening: {type: sum, axes: [], offset: 65deg, inputs: [{from: lost-for, gain: 0.05}]}
  angle: {type: limit, from: opening, range: [0, {from: widest}]}
  crosswind: {type: sum, axes: [], inputs: [upwind.angle, {from: side, gain: {from: angle}}]}

  to-surge: {type: gain, from: surge, gain: 8}
  to-cast: {type: gain, from: cast, gain: 8}
  goal:
    inputs:
      - {from: upwind.angle, bump: 25deg, gain: {from: to-surge}}
      - {from: crosswind, bump: 25deg, gain: {from: to-cast}}
  pace: {type: constant, value: 0.5m/s}
