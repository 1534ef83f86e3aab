# Flies the legs of a mission, round what is in the way. One brain for every vehicle: see docs/reference/missions.md.
# It needs the sensors `gps` and `mission`. A vehicle gives it `heading`, and may replace the elements of the first block.
# Its results are `direction` (the course to make good, from north), `pace` in m/s, and `mission.height`.
format: 1
brain:
  under-way: {type: gain, from: vehicle.armed, gain: 1}
  ranges: {type: expand, from: far, axes: &ring [{name: direction, from: -180deg, to: 180deg, cells: 48, wrap: true}]}
  margin: {type: constant, value: 3m}  # the clearance that it wants from obstacles
  fence-margin: {type: constant, value: 3m}
  sight: {type: constant, value: 20m}  # how far ahead it plans
  approach: {type: gain, from: goal.length, gain: 0.5}  # the speed from which it can still stop at the goal

  far: {type: constant, value: 1000km}
  zero: {type: sum}
  to-north: {type: sum, inputs: [mission.north, {from: gps.north, gain: -1}]}
  to-east: {type: sum, inputs: [mission.east, {from: gps.east, gain: -1}]}
  to-up: {type: sum, inputs: [mission.final-height, {from: gps.height, gain: -1}]}
  goal: {type: polar, x: to-north, y: to-east}
  gap: {type: polar, x: to-up, y: zero}
  travel: {type: polar, x: gps.velocity-north, y: gps.velocity-east}

  # Each leg is a behaviour under one ordinal node. When it is done the order moves on, and the navigator gives the next.
  legs: {type: serial-order, positions: 3, cyclic: true, task: under-way, next: leg/done, tau: 80ms}
  leg: {type: behaviour, task: legs/any, satisfied-by: complete, held-by: mission.fresh, tau: 80ms}

  # Its condition of satisfaction: it has been at the goal, at the goal's height, and has waited as long as the leg asks.
  near: {type: transfer, from: mission.radius, output: step, threshold: {from: goal.length}}
  level: {type: transfer, from: mission.tolerance, output: step, threshold: {from: gap.length}}
  there: {type: product, of: [near, level]}
  reached:
    {type: node, tau: 80ms, resting-level: -30, self-excitation: 16, inputs: [{from: leg/intention, gain: 24}, {from: there, gain: 20}]}
  waited: {type: integrator, from: reached, while: reached}
  complete: {type: transfer, from: waited, output: step, threshold: {from: mission.dwell}}

  # The aim: at the goal, bent towards the leg's line, or round the goal where the leg circles.
  off-line-angle: {type: sum, inputs: [goal.angle, {from: mission.direction, gain: -1}]}
  off-line: {type: wrap, from: off-line-angle}
  bend: {type: limit, from: off-line, range: [-15deg, 15deg]}
  astray: {type: polar, x: off-line, y: zero}  # far off the line, or past the goal, it makes straight for the goal
  following: {type: node, inputs: [{from: mission.on-line, gain: 10}, {from: give-way/node, gain: -10}, {from: astray.length, gain: -6}]}
  onto-line: {type: product, of: [bend, following]}
  spiral: {type: polar, x: outside-circle, y: circle-width}
  outside-circle: {type: sum, inputs: [goal.length, {from: mission.circle, gain: -1}]}
  circle-width: {type: gain, from: mission.circle, gain: 0.7}
  round: {type: product, of: [spiral.angle, mission.sense]}
  circling: {type: product, of: [mission.sense, mission.sense]}

  # A wing cannot turn onto a goal inside its own circle, so it flies on until it can.
  off-goal-angle: {type: sum, inputs: [goal.angle, {from: travel.angle, gain: -1}]}
  off-goal: {type: wrap, from: off-goal-angle}
  abeam: {type: rotate, x: mission.turn-radius, y: zero, angle: off-goal}
  chord: {type: polar, x: abeam.y, y: zero}
  squeeze: {type: sum, inputs: [{from: chord.length, gain: 2}, {from: goal.length, gain: -1}, {from: mission.radius, gain: -0.5}]}
  squeezed: {type: transfer, from: squeeze, output: step}
  turning-room: {type: gain, from: mission.turn-radius, gain: 2.6}
  cramped: {type: transfer, from: turning-room, output: step, threshold: {from: goal.length}}
  too-tight:
    type: node
    tau: 80ms
    resting-level: -20
    self-excitation: 12
    inputs: [{from: cramped, gain: 14}, {from: squeezed, gain: 12}, {from: circling, gain: -30}, {from: leg/done, gain: -30}]
  straight-on: {type: product, of: [off-goal, too-tight]}
  aim: {type: sum, inputs: [goal.angle, {from: onto-line, gain: 2}, {from: round, gain: -1}, {from: straight-on, gain: -1}]}

  # What is in the way. Nothing beyond the goal is, unless the vehicle cannot stop there.
  needed: {type: sum, inputs: [goal.length, mission.turn-radius, mission.circle]}
  look: {type: limit, from: needed, range: [{from: margin}, {from: sight}]}
  drift: {type: sum, inputs: [travel.angle, {from: heading, gain: -1}]}
  seen:
    {type: obstruction, every: 5, from: ranges, radius: {from: margin}, within: {from: look}, ahead: {from: drift}, turn-radius: {from: mission.turn-radius}}
  obstacles: {type: shift, from: seen, by: {from: heading}}
  fences:
    {type: obstruction, every: 5, from: mission.fence, radius: {from: fence-margin}, within: {from: look}, ahead: {from: travel.angle}, turn-radius: {from: mission.turn-radius}}
  blocked: {type: sum, inputs: [obstacles, fences]}

  # Avoidance takes over while the aim is blocked, and hands back when it is clear.
  beam: {type: bump, axes: *ring, at: {from: aim}, width: 10deg}
  in-beam: {type: product, of: [beam, blocked]}
  threat: {type: contract, from: in-beam, by: max}
  threatened: {type: transfer, from: threat, output: step, threshold: 0.002}
  avoid: {type: node, tau: 80ms, resting-level: -5, self-excitation: 3, inputs: [{from: threatened, gain: 20}]}
  give-way: {type: suppression, task: under-way, by: avoid}
  shunned: {type: product, of: [blocked, avoid]}

  # The decision. Only the best directions come near threshold; global inhibition leaves one of them, and it stays on that side.
  liking:
    type: sum
    axes: *ring
    inputs: [{from: aim, bump: 90deg}, {from: last, gain: 0.25}, {from: shunned, gain: -4}]
  last: {type: bump, axes: *ring, at: {from: direction}, width: 60deg, height: {from: avoid}}
  best: {type: contract, from: liking, by: max}
  course:
    type: field
    axes: *ring
    tau: 80ms
    resting-level: 1.5
    beta: 2
    noise: 0.005
    kernel: {excite: {strength: 4, width: 12deg}, global: -5}
    inputs: [{from: lead, gain: 40}]
  shortfall: {type: sum, inputs: [liking, {from: best, gain: -1}]}
  lead: {type: limit, from: shortfall, range: [-0.3, 0]}
  direction: {type: attractor, from: course, tau: 80ms}

  # It moves only while the field has a peak, and slows for the goal unless it circles.
  going: {type: node, inputs: [{from: direction.strength, gain: 60}]}
  room: {type: sum, inputs: [approach, {from: circling, gain: 1000}]}
  allowed: {type: limit, from: room, range: [0, {from: mission.speed}]}
  pace: {type: product, of: [allowed, going]}
