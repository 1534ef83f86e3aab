# Wells and MacPherson's Martian of 2008. Equation numbers are theirs, and their unit of time is a second here.
# docs/studies/martian.md lists what had to be chosen.
format: 1
include: [brains/martian-patterns.yaml]
step: 20ms

sensors:
  window: {type: camera, size: [5, 5], frozen-after: 1000h}
  muscles: muscles

brain:
  plastic: {type: constant, value: 1}  # 0 turns all learning off

  # Sensory cortex, and the three resonators.
  ocos: {type: ocos, from: window}
  figure: {type: normaliser, from: ocos.on}
  ground: {type: normaliser, from: ocos.off}
  reflex: {type: resonator, from: figure, patterns: directions, gain: 40, match: 0.25}
  beauty: {type: resonator, from: figure, patterns: beautiful, match: 0.6}
  excitement: {type: resonator, from: ground, patterns: exciting, match: 0.5}

  # The affectivity network (5): x1 to x4.
  sees-ring: {type: matrix, from: beauty, values: [1, 0, 0, 0, 0]}
  sees-hole: {type: matrix, from: excitement, values: [1, 0, 0, 0, 0, 0]}
  sees-other: {type: matrix, from: excitement, values: [0, 1, 1, 1, 1, 1]}
  pain: {type: contract, from: muscles.pain, by: sum}
  interest: {type: node, tau: 2s, resting-level: 0, output: rectified, beta: 1, inputs: [{from: sees-ring, gain: 2}, {from: sees-hole, gain: 2}]}
  distress: {type: node, tau: 2s, resting-level: 0.4, output: rectified, beta: 1, inputs: [{from: pain, gain: 2}]}
  drive:
    {type: node, tau: 2s, resting-level: 0, output: rectified, beta: 1, inputs: [{from: distress, gain: 2}, {from: contentment, gain: -1}, {from: sees-other, gain: 0.3333}]}
  contentment: {type: node, tau: 1.25s, resting-level: 0, output: rectified, beta: 1, inputs: [{from: interest, gain: 1.25}]}

  # Attention: a lower arousal makes it look, and a higher one makes it learn.
  driven-to-look: {type: transfer, from: drive, output: step, threshold: 0.801}
  drawn-to-look: {type: transfer, from: interest, output: step, threshold: 0.45}
  driven-to-learn: {type: transfer, from: drive, output: step, threshold: 1}
  drawn-to-learn: {type: transfer, from: interest, output: step, threshold: 0.6}
  looking: {type: node, tau: 80ms, resting-level: -0.5, output: step, inputs: [driven-to-look, drawn-to-look]}
  learning: {type: node, tau: 80ms, resting-level: -2.5, output: step, inputs: [driven-to-learn, drawn-to-learn, {from: plastic, gain: 2}]}

  # The S network. S1 knows pictures. Once dipole network 1 has been aroused for long enough, the hold network lets S2
  # classify the movement, once for each look.
  s1: {type: art2, from: ocos.on, categories: 3, vigilance: 0.9, attend: {from: looking}, learn: {from: learning}}
  dn1: {type: dipole, from: looking, cues: s1, bias: 6, learn: {from: plastic}}
  aroused: {type: transfer, from: dn1.on, output: step, threshold: 0.5}
  arousal: {type: gain, from: aroused, gain: 1.5}
  hold: {type: hold, from: s1, arousal: arousal}
  held: {type: contract, from: hold, by: max}
  s2-open: {type: node, tau: 80ms, resting-level: -1.1, output: step, inputs: [held, looking, {from: s2-fired, gain: -2}]}
  moving: {type: transfer, from: muscles.speed, output: rectified, beta: 1}
  s2: {type: art2, from: moving, categories: 3, vigilance: 0.98, tau: 0, least: 0.1, attend: {from: s2-open}, learn: {from: plastic}}
  s2-any: {type: contract, from: s2, by: max}
  s2-fired: {type: node, tau: 80ms, resting-level: -2.5, self-excitation: 1, output: step, inputs: [{from: s2-any, gain: 2}, {from: looking, gain: 2}]}

  # The reflex hub (6). Only the four slabs with a velocity signal are ever active.
  twice-pain: {type: sum, axes: [], inputs: [{from: pain, gain: 2}, {from: ouch, gain: -1}]}
  stab: {type: transfer, from: twice-pain, output: rectified, beta: 20}
  ouch: {type: node, tau: 10s, resting-level: 0, output: rectified, beta: 1, inputs: [stab]}
  wa-wa: {type: node, tau: 2000s, resting-level: 0, output: step, threshold: 10, inputs: [{from: ouch, gain: 6}]}
  hurting: {type: transfer, from: ouch, output: rectified, beta: 1, threshold: 0.75}
  hub-1:
    {type: field, axes: &four [{name: muscle, from: 0, to: 4, cells: 4}], tau: 1s, resting-level: 0, output: rectified, beta: 1, inputs: [muscles.speed, {from: hurting, gain: -3}]}
  hub-2: {type: field, axes: *four, tau: 1s, resting-level: 0, output: rectified, beta: 1, inputs: [hub-1, {from: hub-3, gain: 4}]}
  hub-memory: {type: limit, from: hub-2, range: [0, 0.5]}
  hub-release: {type: product, of: [hub-memory, hurting]}
  hub-3:
    {type: field, axes: *four, tau: 1s, resting-level: 0, output: rectified, beta: 1, kernel: {global: -0.25}, inputs: [{from: hub-release, gain: 4}, {from: hub-3, gain: 0.25}]}
  dn2: {type: dipole, from: hub-3, bias: 1}
  flight:  # against each direction, and for its opposite
    type: matrix
    from: dn2.on
    axes: &eight [{name: pattern, from: 0, to: 8, cells: 8}]
    values: [-1, 0, 0, 0, 1, 0, 0, 0,  0, 0, -1, 0, 0, 0, 1, 0,  1, 0, 0, 0, -1, 0, 0, 0,  0, 0, 1, 0, 0, 0, -1, 0]

  # The motor cortex: the assimilation network (7), the avalanche fields F2 and F3 (9 to 12), and F1 (13, 14).
  kbn: {type: assimilation, from: reflex, cues: s1, learn: {from: plastic}}
  knows-better: {type: contract, from: kbn.block, by: max}
  eagerness: {type: sum, axes: [], offset: 1.225, inputs: [{from: knows-better, gain: 155}]}
  motivation: {type: limit, from: eagerness, range: [2, 2.775]}
  avalanche: {type: avalanche, from: s2, arousal: arousal, links: 5}
  will: {type: product, of: [avalanche, motivation]}
  y2: {type: gain, from: will, gain: 0.1}
  urge: {type: sum, axes: *eight, inputs: [{from: kbn, gain: 0.8}, {from: flight, gain: 0.025}]}
  urged: {type: transfer, from: urge, output: rectified, beta: 1}
  vigour: {type: sum, axes: [], offset: 0.5, inputs: [drive]}
  unconditioned: {type: product, of: [urged, vigour]}
  f1: {type: outstar, from: y2, input: unconditioned, learn: {from: plastic}}

  # The ventral horn (2). At its steady state the stronger of two antagonists wins whole.
  combined:
    type: matrix
    from: f1
    axes: *four
    values: [1, 0, 0, 0,  0.5, 0.5, 0, 0,  0, 1, 0, 0,  0, 0.5, 0.5, 0,  0, 0, 1, 0,  0, 0, 0.5, 0.5,  0, 0, 0, 1,  0.5, 0, 0, 0.5]
  lead: {type: matrix, from: combined, axes: *four, values: [1, 0, -1, 0,  0, 1, 0, -1,  -1, 0, 1, 0,  0, -1, 0, 1]}
  wins: {type: transfer, from: lead, output: step, threshold: 1e-6}
  calm: {type: sum, offset: 1, inputs: [{from: wa-wa, gain: -1}]}
  motor: {type: product, of: [combined, wins, calm]}
  pull-east: {type: matrix, from: motor, values: [1, 0, 0, 0]}
  pull-north: {type: matrix, from: motor, values: [0, 1, 0, 0]}
  pull-west: {type: matrix, from: motor, values: [0, 0, 1, 0]}
  pull-south: {type: matrix, from: motor, values: [0, 0, 0, 1]}

outputs:
  east: {from: pull-east, range: [0, 1]}
  north: {from: pull-north, range: [0, 1]}
  west: {from: pull-west, range: [0, 1]}
  south: {from: pull-south, range: [0, 1]}

log:
  signals: [interest, drive, ouch, looking, s1, s2, f1]

sim:
  vehicle: {type: martian}
  ground: squares
  ground-scale: 1cm
  things:
    enclosure: {north: 1m, east: 2.5m}
  sensors:
    window: {facing: window, rate: 50Hz, latency: 0}
