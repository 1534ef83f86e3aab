# Points at the thing that a colour and a side describe (after Lomp, Richter, Zibner and Schöner, 2016, section 5).
# It needs the sensors `camera` and `arm`, and the signals ask-red, ask-green, ask-left and ask-right.
# It gives `shoulder` and `elbow`. The picture's rows run south, so the fields' first axis does too.
format: 1

groups:
  # A node that stays on once it is asked for, until the movement is over.
  cue:
    parameters: {asked: , until: , meaning: }
    brain:
      node: {type: node, resting-level: -4, self-excitation: 8, inputs: [{from: $asked, gain: 6}, {from: $until, gain: -15}]}
      input: {type: product, of: [./node, $meaning]}

brain:
  # What is where. The threshold makes a small, pale thing count as much as a large, vivid one.
  hues: {type: hue-code, from: camera}
  on-table:
    type: resample
    from: hues
    stretch: true
    axes:
      - &south {name: south, from: -52.5cm, to: -7.5cm, cells: 18}
      - &east {name: east, from: -30cm, to: 30cm, cells: 24}
      - &hue {name: hue, from: 0deg, to: 360deg, cells: 18, wrap: true}
  scene: {type: transfer, from: on-table, threshold: 0.2, beta: 25}

  # What is asked for: a sheet at one hue, and a half of the table.
  reds: {type: bump, axes: [*hue], at: 0deg, width: 18deg}
  greens: {type: bump, axes: [*hue], at: 120deg, width: 18deg}
  left-half: {type: pattern, axes: [*east], values: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
  right-half: {type: sum, offset: 1, inputs: [{from: left-half, gain: -1}]}
  red: {type: cue, asked: ask-red, until: arrived/node, meaning: reds}
  green: {type: cue, asked: ask-green, until: arrived/node, meaning: greens}
  left: {type: cue, asked: ask-left, until: arrived/node, meaning: left-half}
  right: {type: cue, asked: ask-right, until: arrived/node, meaning: right-half}
  colour: {type: sum, axes: [*hue], inputs: [red/input, green/input]}
  side: {type: sum, axes: [*east], inputs: [left/input, right/input]}
  colour-sheet: {type: expand, from: colour, axes: [*south, *east, *hue]}
  side-block: {type: expand, from: side, axes: [*south, *east, *hue]}

  # Any two of its three inputs leave it below threshold. Global inhibition allows one peak.
  perception:
    type: field
    axes: [*south, *east, *hue]
    tau: 200ms
    resting-level: -14
    noise: 0.0006
    kernel: {excite: {strength: 60, width: [4cm, 4cm, 25deg]}, global: -4800}
    inputs:
      - {from: scene, gain: 6}
      - {from: colour-sheet, gain: 6}
      - {from: side-block, gain: 5}
      - {from: arrived/node, gain: -6}
  any-hue: {type: contract, from: perception, keep: [south, east], by: max}
  target: {type: transfer, from: any-hue, threshold: 0.5, beta: 40}

  # The peak attracts the place where the tip should be. With no peak, that place stays put.
  pull: {type: gain, from: target, gain: 2}
  target-south: {type: contract, from: pull, keep: [south], by: sum}
  target-east: {type: contract, from: pull, keep: [east], by: sum}
  aim-south: {type: attractor, from: target-south, start: 0m}
  aim-east: {type: attractor, from: target-east, start: 0m}

  # The tip's error along each link gives the joints' speeds: the inverse Jacobian of two equal links, but for a factor.
  tip-south: {type: gain, from: arm.north, gain: -1}
  to-north: {type: sum, inputs: [tip-south, {from: aim-south, gain: -1}]}
  to-east: {type: sum, inputs: [aim-east, {from: arm.east, gain: -1}]}
  upper-arm: {type: rotate, x: to-east, y: to-north, angle: arm.shoulder}
  forearm: {type: rotate, x: upper-arm.x, y: upper-arm.y, angle: arm.elbow}
  shoulder: {type: gain, from: forearm.y, gain: 6}
  elbow: {type: sum, inputs: [{from: upper-arm.y, gain: -6}, {from: forearm.y, gain: -6}]}

  # The condition of satisfaction: a peak forms where the felt tip meets the target, and inhibits the cues and the field.
  tip: {type: bump, axes: [*south, *east], at: [{from: tip-south}, {from: arm.east}], width: 2.5cm}
  satisfaction:
    type: field
    axes: [*south, *east]
    tau: 200ms
    resting-level: -10
    kernel: {excite: {strength: 4, width: 2.5cm}}
    inputs: [{from: target, gain: 6}, {from: tip, gain: 6}]
  arrived: {type: peak-detector, from: satisfaction}
