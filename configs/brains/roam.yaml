# Roams on one forward camera with a 120 degree lens, as a fly does: straight runs, in which parallax tells what is near,
# and quick turns on the spot, in which it looks at nothing. Its results are `pace` in m/s and `turn` in rad/s.
format: 1
brain:
  nearness: {type: nearness, from: camera, field-of-view: 120deg}

  # The lane ahead, 38 cm wide and 32 cm long, as one over the depth of its border in each strip.
  lane:
    type: pattern
    axes: &sides [{name: side, from: -1, to: 1, cells: 20}]
    values: [8.66, 7.75, 6.84, 5.93, 5.01, 4.1, 3.19, 3.12, 3.12, 3.12, 3.12, 3.12, 3.12, 3.19, 4.1, 5.01, 5.93, 6.84, 7.75, 8.66]
  bound: {type: product, of: [lane, speed]}
  felt: {type: low-pass, from: run, tau: 250ms}  # the speed, as late as the eye tells of it
  speed: {type: sum, offset: 0.015, inputs: [felt]}
  excess: {type: sum, inputs: [nearness, {from: bound, gain: -1}]}
  intrusion: {type: transfer, from: excess, beta: 20}

  # The decision: one peak, where something has entered the lane. Only motion gives parallax, so only it allows one.
  moving: {type: transfer, from: run, output: step, threshold: 0.035}
  danger:
    type: field
    axes: *sides
    tau: 80ms
    resting-level: -12
    noise: 0.02
    kernel: {excite: {strength: 4, width: 0.12}, global: -4}
    inputs: [{from: intrusion, gain: 9}, {from: moving, gain: 7}]
  rightward: {type: pattern, axes: *sides, values: [-0.95, -0.85, -0.75, -0.65, -0.55, -0.45, -0.35, -0.25, -0.15, -0.05, 0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95]}
  sided: {type: product, of: [danger, rightward]}
  side: {type: contract, from: sided, by: sum}
  alarm: {type: contract, from: danger, by: max}

  # It turns away from the peak; but soon after a turn it keeps turning the same way, which leads out of corners.
  habit: {type: low-pass, from: hand, tau: 4s}
  hand: {type: sum, inputs: [to-right, {from: to-left, gain: -1}]}
  lean: {type: sum, inputs: [{from: side, gain: -1}, {from: habit, gain: 40}]}
  choice: {type: limit, from: lean, range: [-1, 1]}
  to-left:
    type: node
    tau: 80ms
    resting-level: -6
    self-excitation: 12
    noise: 0.05
    inputs: [{from: alarm, gain: 12}, {from: choice, gain: -2}, {from: to-right, gain: -20}, {from: enough, gain: -20}]
  to-right:
    type: node
    tau: 80ms
    resting-level: -6
    self-excitation: 12
    noise: 0.05
    inputs: [{from: alarm, gain: 12}, {from: choice, gain: 2}, {from: to-left, gain: -20}, {from: enough, gain: -20}]
  turning: {type: sum, inputs: [to-left, to-right]}

  # First it backs along its own trail, for at most 8 cm, so that trying a direction never brings it closer to anything.
  trail: {type: integrator, from: pace, range: [0, 0.08]}
  some-trail: {type: transfer, from: trail, output: step, threshold: 0.002}
  backing: {type: product, of: [turning, some-trail]}
  spinning: {type: sum, inputs: [turning, {from: backing, gain: -1}]}
  spin: {type: product, of: [hand, spinning]}

  # A turn ends after a time that a slow noise varies, so that it never falls into a round.
  whim: {type: node, tau: 2s, resting-level: 0, beta: 2, noise: 2}
  lasted: {type: integrator, from: spinning, while: turning}
  enough: {type: node, tau: 80ms, resting-level: -8, inputs: [{from: lasted, gain: 40}, {from: whim, gain: -24}]}
  settling: {type: node, tau: 80ms, resting-level: -2, inputs: [{from: turning, gain: 20}]}

  # After a turn it gathers speed slowly, since something may be close ahead.
  clear: {type: node, tau: 80ms, resting-level: -3, inputs: [{from: vehicle.armed, gain: 6}, {from: alarm, gain: -20}, {from: settling, gain: -10}]}
  run: {type: integrator, from: clear, gain: 0.2, range: [0, 0.22], while: clear}

  # On a run it veers from the nearer side, and trims out the rest of the turn that it sees.
  flanks: {type: pattern, axes: *sides, values: [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1, 1, 1, 0.5, -0.5, -1, -1, -1, -1, -0.9, -0.8, -0.7, -0.6, -0.5]}
  close: {type: transfer, from: nearness, output: rectified, beta: 0.1, threshold: 0.2}
  pushes: {type: product, of: [close, flanks, moving]}
  veer: {type: contract, from: pushes, by: sum}
  unasked: {type: sum, inputs: [nearness.turn, {from: veer, gain: -1}]}
  steady: {type: product, of: [unasked, moving]}
  trim: {type: integrator, from: steady, gain: -1.5, range: [-0.4, 0.4], while: clear, when: vehicle.in-control}
  turn: {type: sum, inputs: [{from: spin, gain: 2}, trim, veer]}
  pace: {type: sum, inputs: [run, {from: backing, gain: -0.18}]}
