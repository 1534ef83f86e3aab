# Flies a tour of three legs and 100 m, then straight back to where it was armed, and waits there.
format: 1
include: [make-good.yaml]
brain:
  # The way made good along the track, in metres, turns one node on after another.
  untrack: {type: gain, from: track, gain: -1}
  progress: {type: rotate, x: north-speed, y: east-speed, angle: untrack}
  toured: {type: integrator, from: progress.x, while: vehicle.armed}
  second: {type: node, resting-level: -35, self-excitation: 8, inputs: [toured]}
  third: {type: node, resting-level: -70, self-excitation: 8, inputs: [toured]}
  homeward: {type: node, resting-level: -102, self-excitation: 30, inputs: [toured]}
  outward: {type: node, resting-level: 3, inputs: [{from: homeward, gain: -6}]}

  first-turn: {type: constant, value: 90deg}
  second-turn: {type: constant, value: 45deg}
  leg: {type: sum, axes: [], inputs: [{from: second, gain: {from: first-turn}}, {from: third, gain: {from: second-turn}}]}

  # The home vector.
  home-north: {type: gain, from: north, gain: -1}
  home-east: {type: gain, from: east, gain: -1}
  home: {type: polar, x: home-north, y: home-east}

  # The field's peak stands on the leg until `homeward` gives the home vector the say.
  to-leg: {type: gain, from: outward, gain: 8}
  to-home: {type: gain, from: homeward, gain: 8}
  goal:
    inputs:
      - {from: leg, bump: 25deg, gain: {from: to-leg}}
      - {from: home.angle, bump: 25deg, gain: {from: to-home}}

  # It slows over the last metres, and so ends with its nose in the wind.
  eagerness: {type: sum, axes: [], inputs: [outward, {from: home.length, gain: 0.15}]}
  pace: {type: limit, from: eagerness, range: [0, 1]}
  arrived: {type: node, resting-level: -10, self-excitation: 10, inputs: [{from: homeward, gain: 13}, {from: home.length, gain: -5}]}
