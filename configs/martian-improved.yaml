# The Martian with what its authors planned for 2009: a posture reflex, feedback from recognition to affect, and a
# memory for whole sequences.
format: 1
include: [martian.yaml]

brain:
  # Posture. While there is contrast, the muscles draw its centre to the window's, brake, and hold against their springs.
  contrast: {type: contract, from: figure, by: sum}
  engaged: {type: node, tau: 200ms, resting-level: -4, self-excitation: 2, inputs: [{from: contrast, gain: 40}, {from: fleeing, gain: -60}]}
  off-centre:
    type: matrix
    from: figure
    axes: &four [{name: muscle, from: 0, to: 4, cells: 4}]
    values:
      [-2, 2, 2, -2,  -1, 2, 1, -2,  0, 2, 0, -2,  1, 2, -1, -2,  2, 2, -2, -2,
       -2, 1, 2, -1,  -1, 1, 1, -1,  0, 1, 0, -1,  1, 1, -1, -1,  2, 1, -2, -1,
       -2, 0, 2, 0,  -1, 0, 1, 0,  0, 0, 0, 0,  1, 0, -1, 0,  2, 0, -2, 0,
       -2, -1, 2, 1,  -1, -1, 1, 1,  0, -1, 0, 1,  1, -1, -1, 1,  2, -1, -2, 1,
       -2, -2, 2, 2,  -1, -2, 1, 2,  0, -2, 0, 2,  1, -2, -1, 2,  2, -2, -2, 2]
  springs: {type: matrix, from: muscles.length, axes: *four, values: [-1, 0, 1, 0,  0, -1, 0, 1,  1, 0, -1, 0,  0, 1, 0, -1]}
  attraction: {type: sum, axes: [], offset: 1, inputs: [{from: s1.match, gain: 1}]}
  braking: {type: sum, axes: [], offset: -0.3, inputs: [{from: satisfied.off, gain: -0.5}]}
  posture:
    type: sum
    axes: *four
    inputs: [{from: off-centre, gain: {from: attraction}}, {from: muscles.speed, gain: {from: braking}}, {from: springs, gain: 0.0125}]
  held-posture: {type: product, of: [posture, engaged]}

  # Recognition feeds affect. S1 now learns only what pleases it. The dipole's rebound is disappointment, which brakes.
  in-sight: {type: transfer, from: sees-ring, output: step, threshold: 0.2}
  learning: {inputs: [drawn-to-learn, in-sight, plastic]}
  s1: {attend: 1, tau: 1s}
  recognised: {type: transfer, from: s1.match, threshold: 0.8, beta: 20}
  satisfaction: {type: low-pass, from: recognised, tau: 500ms}
  satisfied: {type: dipole, from: recognised, time-unit: 500ms}
  unrecognised: {type: sum, axes: [], inputs: [engaged, {from: recognised, gain: -1}]}
  frustration: {type: node, tau: 2s, resting-level: 0, output: rectified, beta: 1, inputs: [unrecognised]}
  distress: {inputs: [{from: pain, gain: 2}, {from: frustration, gain: 0.2}]}

  # Only pain that it is moving into counts. The views on the way learn its side, and later set off the flight themselves.
  inward: {type: transfer, from: muscles.speed, output: step, threshold: 0.1}
  deep: {type: transfer, from: muscles.pain, output: step, threshold: 0.3}
  hurt: {type: product, of: [deep, inward]}
  views: {type: art2, from: ocos.on, categories: 24, vigilance: 0.9, tau: 0, learn: {from: plastic}}
  dread: {type: outstar, from: views, input: hurt, gain: 0, trace: 3s, time-unit: 100ms, learn: {from: plastic}}
  feared: {type: transfer, from: dread.recalled, output: step, threshold: 0.2}
  threat: {type: sum, axes: *four, inputs: [hurt, feared]}
  threatened: {type: contract, from: threat, by: max}
  twice-pain: {inputs: [{from: threatened, gain: 1.5}, {from: ouch, gain: -1}]}
  stab: {beta: 60}
  hub-1: {tau: 100ms, inputs: [threat]}
  opposed: {type: matrix, from: hurt, axes: *four, values: [0, 0, 1, 0,  0, 0, 0, 1,  1, 0, 0, 0,  0, 1, 0, 0]}
  hub-2: {tau: 200ms, inputs: [hub-1, {from: hub-3, gain: 4}, {from: opposed, gain: -50}]}
  dn2: {time-unit: 250ms}
  hub-3: {tau: 200ms}
  fleeing: {type: transfer, from: hurting, output: step}

  # A sharp pain pushes back at once, whatever the hub remembers.
  sharp: {type: transfer, from: muscles.pain, output: rectified, beta: 3, threshold: 0.8}
  wince:
    type: matrix
    from: sharp
    axes: &eight [{name: pattern, from: 0, to: 8, cells: 8}]
    values: [-1, 0, 0, 0, 1, 0, 0, 0,  0, 0, -1, 0, 0, 0, 1, 0,  1, 0, 0, 0, -1, 0, 0, 0,  0, 0, 1, 0, 0, 0, -1, 0]

  # A whole sequence: an avalanche starts when something comes into view, and each link learns what is seen then.
  watching: {type: gain, from: engaged, gain: 1.5}
  begun: {type: delay, from: engaged, by: 300ms}
  moments: {type: avalanche, from: begun, arousal: watching, links: 12, time-unit: 80ms}
  attentive: {type: gain, from: plastic, gain: 0.006}
  story: {type: outstar, from: moments, input: ocos.on, gain: 0, decay: 1.5, time-unit: 80ms, learn: {from: attentive}}

  # Posture takes the place of the innate reflex and of the learned avalanche, which would both fight it.
  free: {type: sum, axes: [], offset: 1, inputs: [{from: engaged, gain: -1}, {from: fleeing, gain: -1}]}
  unopposed: {type: limit, from: free, range: [0, 1]}
  innate: {type: product, of: [kbn, unopposed]}
  will: {of: [avalanche, motivation, unopposed]}
  urge: {inputs: [{from: innate, gain: 0.8}, {from: flight, gain: 0.04}, wince]}
  poised:
    type: matrix
    from: held-posture
    axes: *eight
    values: [1, 0, 0, 0, 0, 0, 0, 0,  0, 0, 1, 0, 0, 0, 0, 0,  0, 0, 0, 0, 1, 0, 0, 0,  0, 0, 0, 0, 0, 0, 1, 0]
  reflexive: {type: product, of: [urged, vigour]}
  bounded: {type: limit, from: reflexive, range: [0, 0.4]}
  unconditioned: {type: sum, axes: *eight, inputs: [bounded, poised]}
