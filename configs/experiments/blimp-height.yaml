# The blimp tells its height from its camera, given either the height that it started at or its speed.
format: 1
config: ../blimp-height.yaml
duration: 80s
trials: 5
measures:
  error: {max: abs(height / truth.height - 1), from: 60s, unit: "%"}
  reached: {max: truth.height, unit: m}
plots:
  height: {course: [height, truth.height], unit: m}
cases:
  # The level field is cut and the lift propeller left running, so that it climbs.
  known height:
    config: ../blimp.yaml
    set: {brain.climb: {type: constant, value: 0.4}}
    expect:
      - each: reached > 10m and error < 10%
  known height, rise cut:
    config: ../blimp.yaml
    set: {brain.climb: {type: constant, value: 0.4}, brain.log-scale.inputs: []}
    expect: &fails
      - each: error > 25%
  known speed:
    draw: &start
      start: {among: [3m, 3.5m, 8m, 10m, 12m]}
    set: {sim.altitude: $start}
    expect:
      - each: error < 15%
  known speed, cut:
    draw: *start
    set: {sim.altitude: $start, brain.rescaled.gain: 0}
    expect: *fails
