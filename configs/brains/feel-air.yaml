# How the blimp moves through the air, reckoned from its own commands: `airspeed`, `slip` to the right and `settling`
# downwards, in m/s. The numbers are those of the simulated 2 m blimp; measure them anew for another.
# It needs path-integration.yaml.
format: 1
groups:
  # A force that grows with the square of a signal, and has its sign.
  square-law:
    parameters: {from: , forwards: , backwards: }
    brain:
      above: {type: limit, from: $from, range: [0, 10]}
      below: {type: limit, from: $from, range: [-10, 0]}
      ahead: {type: product, of: [./above, ./above]}
      astern: {type: product, of: [./below, ./below]}
      force: {type: sum, axes: [], inputs: [{from: ./ahead, gain: $forwards}, {from: ./astern, gain: $backwards}]}
brain:
  left-spin: {type: low-pass, from: mixer.left, tau: 200ms}
  right-spin: {type: low-pass, from: mixer.right, tau: 200ms}
  lift-spin: {type: low-pass, from: mixer.lift, tau: 200ms}
  left-push: {type: square-law, from: left-spin, forwards: 0.3, backwards: -0.21}
  right-push: {type: square-law, from: right-spin, forwards: 0.3, backwards: -0.21}
  lift-push: {type: square-law, from: lift-spin, forwards: 0.3, backwards: -0.21}
  nose-drag: {type: square-law, from: airspeed, forwards: -0.1, backwards: 0.1}
  side-drag: {type: square-law, from: slip, forwards: -0.5, backwards: 0.5}
  belly-drag: {type: square-law, from: settling, forwards: -0.5, backwards: 0.5}

  # In a turn, the hull keeps going the old way until its fin takes it round.
  swing-along: {type: product, of: [slip, yawing]}
  swing-across: {type: product, of: [airspeed, yawing]}
  fin: {type: product, of: [airspeed, slip]}

  # Forces in N; each integrator's gain is 1 / (mass + added mass). The offset is the heaviness.
  along:
    type: sum
    axes: []
    inputs: [left-push/force, right-push/force, nose-drag/force, {from: airspeed, gain: -0.02}, {from: swing-along, gain: 1.8}]
  across:
    type: sum
    axes: []
    inputs: [side-drag/force, {from: slip, gain: -0.02}, {from: fin, gain: -0.54}, {from: swing-across, gain: -0.77}]
  downwards:
    type: sum
    axes: []
    offset: 0.03
    inputs: [belly-drag/force, {from: settling, gain: -0.02}, {from: lift-push/force, gain: -1}]
  airspeed: {type: integrator, from: along, gain: 0.81, range: [0, 3], while: vehicle.armed, when: vehicle.in-control}
  slip: {type: integrator, from: across, gain: 0.56, range: [-2, 2], while: vehicle.armed, when: vehicle.in-control}
  settling: {type: integrator, from: downwards, gain: 0.56, range: [-2, 2], while: vehicle.armed, when: vehicle.in-control}
