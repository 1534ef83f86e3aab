# Hofman's (2009) tables 3.1 and 3.2: the error of each direction model over 98 cycles in each of eight directions.
format: 1
config: ../hofman/flight.yaml
duration: 10s
trials: 5
sweep:
  heading: [270deg, 45deg, 180deg, 315deg, 360deg, 135deg, 225deg, 90deg]
draw:
  away: {between: [0m/s, 150m/s]}
  anywhere: {between: [-180deg, 180deg]}
  bearing: {is: $heading, unit: deg}
  turn: {is: 0, unit: deg/s}
set:
  # The first leg is a jump to somewhere else on the ground.
  sim.vehicle.legs:
    - {for: 100ms, speed: $away, bearing: $anywhere}
    - {for: 1h, speed: 1.5m/s, bearing: $bearing, turn: $turn}
measures:
  mean-1: {mean: wrap('one/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  spread-1: {deviation: wrap('one/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  mean-2: {mean: wrap('two/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  spread-2: {deviation: wrap('two/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  mean-3: {mean: wrap('three/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  spread-3: {deviation: wrap('three/compass/degrees' * 1deg - $heading), from: 250ms, unit: deg}
  mean-array: {mean: wrap(array.direction - $heading), from: 250ms, unit: deg}
  spread-array: {deviation: wrap(array.direction - $heading), from: 250ms, unit: deg}
  # Flow is the picture's motion, clockwise from its right. In a turn, the way between two frames lies half a
  # cycle's turn behind the nose.
  mean-flow: {mean: wrap(flow.direction - 90deg - $bearing + $turn * 50ms), from: 250ms, unit: deg}
  spread-flow: {deviation: wrap(flow.direction - 90deg - $bearing + $turn * 50ms), from: 250ms, unit: deg}
  flow-turn: {mean: -flow.rotation, from: 250ms, unit: deg/s}
# Hofman's own bounds are a mean error of 22.5 degrees and a deviation of 45.
expect:
  - overall: abs(mean(mean-2)) < 22.5deg and mean(spread-2) < 45deg
  - overall: abs(mean(mean-3)) < 22.5deg and mean(spread-3) < 45deg
  - overall: abs(mean(mean-array)) < 22.5deg and mean(spread-array) < 45deg
  - overall: mean(spread-flow) < 2.5deg
cases:
  linear: {}
  circles:
    set: {sim.ground: circles}
  squares:
    set: {sim.ground: squares}
  curved:
    # On a diagonal it flies ahead or back, and turns to that side.
    draw:
      bearing: {is: $heading - 45deg * sin(2 * $heading), unit: deg}
      turn: {is: 50deg/s * sin(2 * $heading), unit: deg/s}
    expect:
      - overall: abs(mean(mean-1)) < 22.5deg and mean(spread-1) < 45deg
      - overall: abs(mean(mean-flow)) < 1deg and abs(mean(flow-turn - $turn)) < 2deg/s
