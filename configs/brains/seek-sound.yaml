# Drives to a sound and round what is in the way (after Bicho, Mallet and Schöner, 2000). Its results are `turn`, in
# rad/s, and `pace`, from 0 to 1. It needs five microphones, seven infrared sensors and a gyro. Bearings are clockwise
# from the nose, and directions from the heading that it was armed on.
format: 1
brain:
  heading: {type: integrator, from: imu.gyro-z, range: [-180deg, 180deg], wrap: true, while: vehicle.armed}

  # Hearing. Only the top 4 dB count, so a near source is as sharp as a far one.
  levels:
    type: stack
    of: [mic-1, mic-2, mic-3, mic-4, mic-5]
    axes: [{name: bearing, from: -112.5deg, to: 112.5deg, cells: 5}]
  loudest: {type: contract, from: levels, by: max}
  excess: {type: transfer, from: loudest, output: rectified, beta: 1, threshold: 0.27}
  salient: {type: transfer, from: levels, output: rectified, beta: 1, threshold: {from: excess}}
  around:
    type: resample
    from: salient
    axes: &ring [{name: direction, from: -180deg, to: 180deg, cells: 72, wrap: true}]
  heard: {type: shift, from: around, by: {from: heading}}

  # The decision. Excitation keeps a peak up with no input, and global inhibition allows only one.
  target:
    type: field
    axes: *ring
    tau: 160ms
    resting-level: -4
    noise: 0.01
    kernel: {excite: {strength: 30, width: 22deg}, global: -13}
    inputs:
      - {from: heard, gain: 36, spread: 10deg}
      - {from: doubt, gain: -1}
  goal: {type: attractor, from: target, tau: 100ms}
  found: {type: node, resting-level: -3, inputs: [{from: goal.strength, gain: 15}]}

  # Forgetting. While no sound lies under the peak, the field's resting level sinks until the peak gives way.
  overlap: {type: product, of: [target, heard]}
  support: {type: contract, from: overlap, by: max}
  unconfirmed: {type: node, resting-level: -3, inputs: [{from: found, gain: 6}, {from: support, gain: -35}]}
  doubt: {type: integrator, from: unconfirmed, gain: 0.25, range: [0, 10], while: unconfirmed}

  # Distances from the rim. The fast sigmoid is a hyperbola, and undoes the sensors' 0.25 V m / (distance + 8 cm).
  echoes:
    type: stack
    of: [ir-1, ir-2, ir-3, ir-4, ir-5, ir-6, ir-7]
    axes: &fan [{name: bearing, from: -105deg, to: 105deg, cells: 7}]
  inverse: {type: transfer, from: echoes, output: fast, beta: 100}
  distances: {type: sum, offset: 49.92, inputs: [{from: inverse, gain: -50}]}

  # The heading's dynamics: an attractor at the peak, and a repeller at each obstacle.
  off-course: {type: sum, inputs: [goal, {from: heading, gain: -1}]}
  attraction: {type: rotate, x: found, y: zero, angle: off-course}
  zero: {type: sum}
  repulsion: {type: repeller, from: distances, strength: 8/s, decay: 12cm, radius: 10cm}
  swerve: {type: sum, inputs: [{from: attraction.y, gain: 0.8}, repulsion]}
  turn: {type: product, of: [swerve, going]}

  # It drives while it has a target that is not yet loud, and slowly where something is close ahead.
  arrived: {type: node, resting-level: -51, self-excitation: 4, inputs: [{from: loudest, gain: 20}]}
  going: {type: node, resting-level: -3, inputs: [{from: found, gain: 6}, {from: arrived, gain: -6}]}
  aside: {type: pattern, axes: *fan, values: [0.4, 0.12, 0.02, 0, 0.02, 0.12, 0.4]}
  headroom: {type: sum, inputs: [distances, aside]}
  nearest: {type: contract, from: headroom, by: min}
  room: {type: sum, offset: -0.15, inputs: [{from: nearest, gain: 2.5}]}
  allowed: {type: limit, from: room, range: [0, 1]}
  pace: {type: product, of: [allowed, going]}
