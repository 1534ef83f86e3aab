# Our pilot against the best of Kaygusuz's humans.
format: 1
include: [parts/hold.yaml]
config: ../aircraft.yaml
trials: 3
measures:
  off-heading: {max: abs(truth.yaw), unit: deg}
cases:
  whole:
    expect:
      - each: typical <= 3.8ft and worst <= 15ft and off-heading < 2deg
  climbing field cut:
    sweep: {height: [1000ft]}
    set: {brain.climbing.inputs.0.gain: 0, brain.trim.gain: 0}
    expect:
      - each: typical > 3.8ft
