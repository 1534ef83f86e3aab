# The small wing joins a leader that weaves and climbs, in a gusty wind from any side, and keeps its place.
format: 1
config: ../uav-follower.yaml
duration: 5min
trials: 20
draw:
  north: {between: [-2m/s, 2m/s]}
  east: {between: [-2m/s, 2m/s]}
  swing: {between: [-90deg, 90deg]}
set:
  sim.wind: [$north, $east, 0]
  sim.gusts: 0.5m/s
events:
  weaving:
    when: true
    repeat: true
    set:
      sim.things.leader.velocity.0: 18m/s * cos($swing * sin(time / 20s))
      sim.things.leader.velocity.1: 18m/s * sin($swing * sin(time / 20s))
      sim.things.leader.height: 60m + 15m * sin(time / 30s)
measures:
  # The place is 36.06 m from the leader, which is seen 33.7 degrees to the left of its course.
  range-error: {max: abs(truth.leader.distance - 36.06m), from: 60s, unit: m}
  angle-error: {max: abs(wrap(truth.leader.direction - $swing * sin(time / 20s) + 33.7deg)), from: 60s, unit: deg}
  height-error: {max: abs(truth.height - truth.leader.height), from: 60s, unit: m}
cases:
  whole:
    expect:
      - each: range-error < 10m and angle-error < 15deg and height-error < 5m
  course field cut:
    trials: 5
    set: {brain.course.inputs.0.gain: 0}
    expect: &lost
      - {each: range-error < 10m, at-most: 0%}
  leader unheard:
    trials: 5
    set: {sim.faults: [{of: leader, kind: off, from: 20s}]}
    expect: *lost
