# The two wings land at the end of a short mission, in turbulence of 1 m/s rms.
format: 1
duration: 30min
trials: 50
events:
  finished: {when: finished-mission > 0, end: true}
measures:
  sink: {final: truth.impact, unit: m/s}
  beyond: {final: sqrt(truth.north * truth.north + truth.east * truth.east), unit: m}
cases:
  uav:
    config: ../uav.yaml
    set: {sim.mission: {waypoints: 2, obstacles: 0, span: 800m, heights: [40m, 100m], radii: [10m, 40m], gap: 160m}}
    expect:
      - each: known(finished)
      - {each: sink < 2.5m/s, at-least: 95%}
  aircraft:
    config: ../aircraft.yaml
    duration: 1h
    set: {sim.mission: &far {waypoints: 2, obstacles: 0, span: 15km, heights: [300m, 600m], radii: [100m, 200m], gap: 3km}}
    expect:
      - each: known(finished) and sink < 2.5m/s
  aircraft with no flare:
    config: ../aircraft.yaml
    duration: 1h
    trials: 10
    set: {sim.mission: *far, brain.flare.inputs.1.gain: 0}
    expect:
      - overall: mean(sink) > 2.5m/s
