# The vision models of Hofman (2009), as groups; docs/studies/hofman.md describes them. Each takes one cycle a frame of `camera`.
# A direction is that of the camera's travel, clockwise from the top of its picture. The ground moves the other way.
format: 1
groups:
  # The E and C layers. `contrast` is 1 on the bright side of an edge, and 0 elsewhere.
  hofman-edges:
    parameters: {camera: camera}
    brain:
      edges: {type: linear-threshold, cycle: $camera, inputs: [{from: $camera, reach: 1, gain: 40}, {from: $camera, reach: 3, gain: -40}]}
      contrast: {type: integrate-and-fire, cycle: $camera, inputs: ./edges, threshold: 0.9}

  # The LP, La, Lm and Ln layers. `net` rises while the number of edges grows.
  hofman-looming:
    parameters: {from: , camera: camera}
    brain:
      low-pass:
        type: linear-threshold
        cycle: $camera
        inputs:
          - {from: $from, gain: 0.6}
          - {from: $from, gain: 0.4, delay: 1}
          - {from: $from, gain: 0.3, delay: 2}
          - {from: $from, gain: 0.1, delay: 3}
      total: {type: contract, from: ./low-pass, by: sum}
      average: {type: gain, from: ./total, gain: 0.0025}
      mean: {type: linear-threshold, cycle: $camera, inputs: [{from: ./average, gain: 0.1}], persistence: 0.9}
      count: {type: contract, from: $from, by: sum}
      net: {type: linear-threshold, cycle: $camera, inputs: [{from: ./average, gain: 10}, {from: ./mean, gain: -9.8}], shunt: ./count}

  # The M and N layers. `speed` is the area that edges swept in ten cycles, for each edge.
  hofman-speed:
    parameters: {from: , camera: camera}
    brain:
      trail:
        type: integrate-and-fire
        cycle: $camera
        threshold: 0.05
        inputs:
          - {from: $from, gain: -1}
          - {from: $from, gain: 0.1, delay: 1}
          - {from: $from, gain: 0.1, delay: 2}
          - {from: $from, gain: 0.1, delay: 3}
          - {from: $from, gain: 0.1, delay: 4}
          - {from: $from, gain: 0.1, delay: 5}
          - {from: $from, gain: 0.1, delay: 6}
          - {from: $from, gain: 0.1, delay: 7}
          - {from: $from, gain: 0.1, delay: 8}
          - {from: $from, gain: 0.1, delay: 9}
          - {from: $from, gain: 0.1, delay: 10}
      swept: {type: contract, from: ./trail, by: sum}
      count: {type: contract, from: $from, by: sum}
      speed: {type: linear-threshold, cycle: $camera, inputs: ./swept, shunt: ./count}

  # `winner` is 1 at one of N, NE, E, SE, S, SW, W and NW; `degrees` is its angle.
  hofman-compass:
    parameters: {votes: }
    brain:
      votes: {type: stack, of: $votes, axes: [{name: point, from: -22.5deg, to: 337.5deg, cells: 8, wrap: true}]}
      winner: {type: winner-takes-all, from: ./votes}
      degrees: {type: matrix, from: ./winner, values: [0, 45, 90, 135, 180, -135, -90, -45]}

  # The share of pixels that are an edge both now and in the last frame, moved.
  hofman-overlap:
    parameters: {from: , camera: , shift: , turn: 0}
    brain:
      both:
        type: integrate-and-fire
        cycle: $camera
        threshold: 0.50001
        inputs: [{from: $from, gain: 0.5}, {from: $from, gain: 0.5, delay: 1, shift: $shift, turn: $turn}]
      share: {type: contract, from: ./both, by: mean}

  # The share of pixels that are an edge in both, or blank in both.
  hofman-agreement:
    parameters: {from: , camera: , shift: , turn: 0}
    brain:
      overlap: {type: hofman-overlap, from: $from, camera: $camera, shift: $shift, turn: $turn}
      blank:
        type: integrate-and-fire
        cycle: $camera
        threshold: -0.5
        inputs: [{from: $from, gain: -1}, {from: $from, gain: -1, delay: 1, shift: $shift, turn: $turn}]
      blanks: {type: contract, from: ./blank, by: mean}
      share: {type: sum, inputs: [./overlap/share, ./blanks]}

  # Model I, curved: a diagonal is a step ahead or back, and a turn.
  hofman-direction-1:
    parameters: {from: , camera: camera}
    brain:
      n: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, 0]}
      ne: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, 0], turn: -1}
      e: {type: hofman-agreement, from: $from, camera: $camera, shift: [0, -1]}
      se: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, 0], turn: 1}
      s: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, 0]}
      sw: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, 0], turn: -1}
      w: {type: hofman-agreement, from: $from, camera: $camera, shift: [0, 1]}
      nw: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, 0], turn: 1}
      compass: {type: hofman-compass, votes: [./n/share, ./ne/share, ./e/share, ./se/share, ./s/share, ./sw/share, ./w/share, ./nw/share]}

  # Model II, linear: a diagonal is a diagonal shift.
  hofman-direction-2:
    parameters: {from: , camera: camera}
    brain:
      n: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, 0]}
      ne: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, -1]}
      e: {type: hofman-agreement, from: $from, camera: $camera, shift: [0, -1]}
      se: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, -1]}
      s: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, 0]}
      sw: {type: hofman-agreement, from: $from, camera: $camera, shift: [-1, 1]}
      w: {type: hofman-agreement, from: $from, camera: $camera, shift: [0, 1]}
      nw: {type: hofman-agreement, from: $from, camera: $camera, shift: [1, 1]}
      compass: {type: hofman-compass, votes: [./n/share, ./ne/share, ./e/share, ./se/share, ./s/share, ./sw/share, ./w/share, ./nw/share]}

  # Model III, interpolating: a diagonal is a little over half of each of its two neighbours.
  hofman-direction-3:
    parameters: {from: , camera: camera, diagonal: 0.56}
    brain:
      n: {type: hofman-overlap, from: $from, camera: $camera, shift: [1, 0]}
      e: {type: hofman-overlap, from: $from, camera: $camera, shift: [0, -1]}
      s: {type: hofman-overlap, from: $from, camera: $camera, shift: [-1, 0]}
      w: {type: hofman-overlap, from: $from, camera: $camera, shift: [0, 1]}
      ne: {type: sum, inputs: [{from: ./n/share, gain: $diagonal}, {from: ./e/share, gain: $diagonal}]}
      se: {type: sum, inputs: [{from: ./s/share, gain: $diagonal}, {from: ./e/share, gain: $diagonal}]}
      sw: {type: sum, inputs: [{from: ./s/share, gain: $diagonal}, {from: ./w/share, gain: $diagonal}]}
      nw: {type: sum, inputs: [{from: ./n/share, gain: $diagonal}, {from: ./w/share, gain: $diagonal}]}
      compass: {type: hofman-compass, votes: [./n/share, ./ne, ./e/share, ./se, ./s/share, ./sw, ./w/share, ./nw]}
