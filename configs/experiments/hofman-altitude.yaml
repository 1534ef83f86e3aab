# Hofman's (2009) altitude plan: the looming model while the camera bobs at seven heights.
format: 1
config: ../hofman/flight.yaml
duration: 10s
trials: 5
sweep:
  height: [3m, 4m, 5m, 6m, 7m, 8m, 9m]
set:
  sim.altitude: $height
  sim.vehicle.legs: [{for: 1h, bob: 1m, bob-period: 2s}]
measures:
  looming: {mean: "'approach/net' * 1000", from: 6s}
  edges: {mean: "'approach/count'", from: 6s}
  expansion: {rms: flow.expansion, from: 6s}
  true-expansion: {rms: truth.climb / truth.height, from: 6s}
plots:
  looming: {measure: looming, against: $height}
  edges: {measure: edges, against: $height}
cases:
  one disc:
    set: {sim.ground: disc}
  landscape:
    draw:
      away: {between: [0m/s, 150m/s]}
      anywhere: {between: [-180deg, 180deg]}
    set:
      sim.vehicle.legs: [{for: 100ms, speed: $away, bearing: $anywhere}, {for: 1h, bob: 1m, bob-period: 2s}]
    expect:
      - overall: abs(mean(expansion) / mean(true-expansion) - 1) < 10%
