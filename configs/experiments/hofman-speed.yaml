# Hofman's (2009) table 3.3: the speed model's reading at eight speeds. One of his steps is taken as 1/8 pixel a cycle.
format: 1
config: ../hofman/flight.yaml
duration: 10s
trials: 5
sweep:
  steps: [16, 14, 12, 10, 8, 6, 4, 2]
draw:
  away: {between: [0m/s, 150m/s]}
  anywhere: {between: [-180deg, 180deg]}
  bearing: {among: [270deg, 360deg, 90deg, 180deg]}
  speed: {is: $steps * 1.5m/s / 8, unit: m/s}
set:
  # The first leg is a jump to somewhere else on the ground.
  sim.vehicle.legs:
    - {for: 100ms, speed: $away, bearing: $anywhere}
    - {for: 1h, speed: $speed, bearing: $bearing}
measures:
  reading: {mean: "'motion/speed'", from: 1.25s}
  unshunted: {mean: "'motion/swept'", from: 1.25s}
  array-steps: {mean: array.speed * 8, from: 1.25s}
  flow-steps: {mean: flow.speed * 100ms * 8, from: 1.25s}
expect:
  - each: abs(flow-steps / $steps - 1) < 5%
plots:
  the reading: {measure: reading, against: $steps}
cases:
  landscape: {}
  lower:
    # The same speeds in pixels, from 0.6 of the height.
    draw: {speed: {is: $steps * 0.9m/s / 8, unit: m/s}}
    set: {sim.altitude: 2.996m}
  circles:
    set: {sim.ground: circles}
  squares:
    set: {sim.ground: squares}
