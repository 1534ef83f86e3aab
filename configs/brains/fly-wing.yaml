# Flies a fixed wing as `wanted-turn` (rad/s), `wanted-rise` (metres to gain) and `wanted-speed` (m/s) say. Its results
# are `pitch`, `bank` and `throttle`. It needs `altimeter` and `pitot`, or other sources for `altitude` and `air`.
# The numbers suit a jet at 200 knots.
format: 1
brain:
  altitude: {type: gain, from: altimeter, gain: 1}
  air: {type: gain, from: pitot, gain: 1}

  # The height that it was armed at is the mean of the first 24 ticks.
  since: {type: integrator, from: vehicle.armed, range: [0, 1], while: vehicle.armed}
  settled: {type: transfer, from: since, output: step, threshold: 0.49}
  settling: {type: sum, inputs: [vehicle.armed, {from: settled, gain: -1}]}
  early: {type: product, of: [altitude, settling]}
  start-height: {type: integrator, from: early, gain: 2.0833333, while: vehicle.armed}
  off-start: {type: sum, inputs: [altitude, {from: start-height, gain: -1}]}
  risen: {type: product, of: [off-start, settled]}

  # The rate of climb is the difference between a quick and a slow memory of the height.
  quick: {type: low-pass, from: risen, tau: 150ms}
  slow: {type: low-pass, from: quick, tau: 250ms}
  climb: {type: sum, inputs: [{from: quick, gain: 4.35}, {from: slow, gain: -4.35}]}

  # It never climbs on speed that it does not have.
  spare-speed: {type: sum, offset: -75m/s, inputs: [air]}
  most-climb: {type: limit, from: spare-speed, range: [-3m/s, 15m/s]}
  urge: {type: gain, from: wanted-rise, gain: 0.6}
  steepest: {type: constant, value: -12m/s}
  most-sink: {type: gain, from: steepest, gain: 1}
  asked-climb: {type: limit, from: urge, range: [{from: most-sink}, {from: most-climb}]}

  # The decisions: a rate of climb and a rate of turn, each the place of a peak.
  climbing:
    type: field
    axes: [{name: climb, from: -25m/s, to: 25m/s, cells: 50}]
    tau: 80ms
    resting-level: -4
    noise: 0.02
    kernel: {excite: {strength: 3, width: 2m/s}, global: -0.2}
    inputs: [{from: asked-climb, bump: 3m/s, gain: 7}]
  chosen-climb: {type: attractor, from: climbing, tau: 300ms}
  sideways: {type: product, of: [wanted-turn, air]}
  asked-sideways: {type: limit, from: sideways, range: [-11.7, 11.7]}  # in m/s², which is a bank of 50 degrees
  turning:
    type: field
    axes: [{name: acceleration, from: -20, to: 20, cells: 40}]
    tau: 80ms
    resting-level: -4
    noise: 0.02
    kernel: {excite: {strength: 3, width: 2}, global: -0.2}
    inputs: [{from: asked-sideways, bump: 2.5, gain: 7}]
  chosen-sideways: {type: attractor, from: turning, tau: 300ms}

  gravity: {type: constant, value: 9.81}
  load: {type: polar, x: gravity, y: chosen-sideways}
  bank: {type: gain, from: load.angle, gain: 0.955}

  # Pitch is the path that the climb needs, more while the climb falls short, and the attack that a turn and a low speed need.
  shortfall-of-climb: {type: sum, inputs: [chosen-climb, {from: climb, gain: -1}]}
  trim: {type: integrator, from: shortfall-of-climb, gain: 0.15, range: [-6, 8], while: airborne, when: vehicle.in-control}
  airborne: {type: transfer, from: spare-speed, output: step}
  steepness: {type: sum, inputs: [chosen-climb, {from: shortfall-of-climb, gain: 0.9}, trim]}
  pulling: {type: low-pass, from: extra-load, tau: 300ms}
  extra-load: {type: sum, offset: -9.81, inputs: [load.length]}
  pitch: {type: sum, inputs: [{from: steepness, gain: 0.0278}, {from: pulling, gain: 0.0243}]}

  slowness: {type: sum, inputs: [wanted-speed, {from: air, gain: -1}]}
  power: {type: integrator, from: slowness, gain: 0.01, range: [-0.3, 0.5], while: vehicle.armed, when: vehicle.in-control}
  throttle: {type: sum, offset: 0.14, inputs: [power, {from: slowness, gain: 0.1}, {from: chosen-climb, gain: 0.028}]}
