# The blimp tells the wind, gusts included, from its camera and its own commands, on a flight with a turn in it.
format: 1
config: ../blimp-homing.yaml
duration: 60s
trials: 10
draw:
  towards: {between: [-180deg, 180deg]}
  north: {is: 0.4m/s * cos($towards), unit: m/s}
  east: {is: 0.4m/s * sin($towards), unit: m/s}
  down: {among: [-0.3m/s, 0.3m/s]}
set:
  sim.wind: [$north, $east, $down]
measures:
  level-error: {rms: "sqrt(2) * rms(wind-north - truth.wind-north, wind-east - truth.wind-east)", from: 20s, unit: m/s}
  vertical-error: {rms: wind-down - truth.wind-down, from: 20s, unit: m/s}
  off-height: {max: abs(truth.height - 5m), unit: m}
cases:
  whole:
    expect:
      - each: level-error < 0.15m/s and vertical-error < 0.06m/s and off-height < 1m
    plots:
      wind: {course: [wind-north, truth.wind-north, wind-east, truth.wind-east, wind-down, truth.wind-down], unit: m/s}
  propellers 10 % weaker than believed:
    trials: 5
    set: {sim.vehicle.thrust: 0.27N}
    expect:
      - each: level-error < 0.2m/s and vertical-error < 0.08m/s
  commands cut from the estimate:
    trials: 3
    set: {brain.airspeed.gain: 0, brain.settling.gain: 0}
    expect:
      - each: level-error > 0.4m/s and vertical-error > 0.2m/s
