# The blimp holds its line and height in a gusty wind of 0.4 m/s from any side, rising or falling too.
format: 1
config: ../blimp.yaml
duration: 60s
trials: 24
draw:
  towards: {between: [-180deg, 180deg]}
  north: {is: 0.4m/s * cos($towards), unit: m/s}
  east: {is: 0.4m/s * sin($towards), unit: m/s}
  down: {between: [-0.2m/s, 0.2m/s]}
set:
  sim.wind: [$north, $east, $down]
measures:
  farthest: {max: truth.off-line, unit: m}
  flown: {final: truth.flown, unit: m}
  off-height: {max: abs(truth.height - 5m), unit: m}
  rolling: {rms: truth.roll, unit: deg}
  pitching: {deviation: truth.pitch, unit: deg}
  nose-up: {mean: truth.pitch, unit: deg}
  tilt-error: {rms: "rms(odometry.roll - truth.roll, odometry.pitch - truth.pitch)", unit: deg}
cases:
  whole:
    expect:
      - each: farthest < 2% * flown and flown > 45m and off-height < 1m
      - each: rolling > 0.5deg and pitching > 0.5deg
      - each: tilt-error < 0.7deg
    plots:
      farthest from the line: {measure: farthest / flown, against: $towards, unit: "%"}
  propellers 10 % weaker than believed:
    trials: 5
    set: {sim.vehicle.thrust: 0.27N}
    expect:
      - each: farthest < 4% * flown and off-height < 1.5m
  course field cut:
    trials: 5
    set: {brain.turn.inputs.0.gain: 0}
    expect:
      - each: farthest > 2% * flown
  level field cut:
    trials: 5
    set: {brain.climb.inputs: [sinking]}
    expect:
      - {each: off-height > 1m, at-least: 80%}
  tilt ignored:
    trials: 5
    set:
      brain.risen.from: flow.zoom
      brain.risen.gain: -1
      brain.heading.from: flow.turn
      brain.heading.gain: -1
    expect:
      - each: off-height > 1m
