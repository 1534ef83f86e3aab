# A rover on the Martian's parts. It backs away from a bump, and turns away when it next sees what it saw just before.
format: 1
step: 20ms

sensors:
  camera: {type: camera, size: [10, 10], max-age: 300ms}
  left-bumper: bumper
  right-bumper: bumper

brain:
  plastic: {type: constant, value: 1}  # 0 turns learning off

  # The camera is its window.
  window: {type: resample, from: camera, axes: [{name: y, from: -5px, to: 5px, cells: 5}, {name: x, from: -5px, to: 5px, cells: 5}]}
  before: {type: delay, from: window, by: 300ms}

  # A bump is a pain on one side. For a moment it thinks of the view before, and learns that with the side.
  pain: {type: stack, of: [left-bumper, right-bumper], axes: &sides [{name: side, from: 0, to: 2, cells: 2}]}
  bumped: {type: contract, from: pain, by: max}
  unhurt: {type: sum, offset: 1, inputs: [{from: bumped, gain: -1}]}
  thought: {type: sum, inputs: [{from: before, gain: {from: bumped}}, {from: window, gain: {from: unhurt}}]}
  struck: {type: product, of: [bumped, driving, plastic]}
  learning: {type: transfer, from: struck, output: step, threshold: 0.5}
  places: {type: art2, from: thought, categories: 300, vigilance: 0.9992, noise-level: 0, tau: 0, learn: {from: learning}}
  dread: {type: outstar, from: places, input: pain, gain: 0, time-unit: 80ms, learn: {from: learning}}
  feared: {type: product, of: [dread.recalled, driving]}

  # The reflex: it backs off from a bump, and turns from the side that hurt or that it fears.
  backing: {type: node, tau: 400ms, resting-level: -5, inputs: [{from: bumped, gain: 60}]}
  threat: {type: sum, axes: *sides, inputs: [pain, {from: feared, gain: 5}]}
  away:
    type: field
    axes: *sides
    tau: 80ms
    resting-level: -4
    noise: 0.05
    kernel: {global: -20}
    inputs: [{from: threat, gain: 10}, {from: away, gain: 30}, {from: enough, gain: -30}]
  turning: {type: contract, from: away, by: max}
  hand: {type: matrix, from: away, values: [1, -1]}
  forward: {type: sum, offset: 1, inputs: [{from: backing, gain: -1}]}
  spinning: {type: product, of: [turning, forward]}
  whim: {type: node, tau: 2s, resting-level: 0, beta: 2, noise: 2}
  lasted: {type: integrator, from: spinning, while: turning}
  enough: {type: node, tau: 80ms, resting-level: -20, inputs: [{from: lasted, gain: 40}, {from: whim, gain: -30}]}
  driving: {type: node, tau: 80ms, resting-level: 3, inputs: [{from: turning, gain: -10}, {from: backing, gain: -10}]}
  push: {type: sum, inputs: [{from: driving, gain: 0.8}, {from: backing, gain: -0.5}]}
  spin: {type: product, of: [hand, forward]}
  twist: {type: gain, from: spin, gain: 0.5}
  mixer: {type: differential-mixer, forward: push, turn: twist}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 10/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 10/s}

hardware:
  camera: {device: rpicam}
  left-bumper: {device: gpio, pin: 16}
  right-bumper: {device: gpio, pin: 20}
  left: {device: h-bridge, pwm: 0, pins: [23, 24]}
  right: {device: h-bridge, pwm: 1, pins: [5, 6]}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [window, places.match, away.activation]

sim:
  vehicle: {type: rover}
  altitude: 12cm
  radius: 10cm
  ground-scale: 3mm
  room: {north: [-1m, 1m], east: [-1m, 1m], obstacles: 1, radii: [10cm, 20cm], gap: 35cm}
  sensors:
    camera: {facing: forward, field-of-view: 120deg, rate: 15Hz}
    left-bumper: {facing: -45deg, arc: 90deg}
    right-bumper: {facing: 45deg, arc: 90deg}
