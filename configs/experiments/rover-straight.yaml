# The rover drives 2 m on unequal motors. With its field cut off from the motors, it leaves the track.
format: 1
config: ../rover.yaml
duration: 20s
trials: 10
sweep:
  imbalance: [-10%, 10%, 20%]
set:
  sim.vehicle.imbalance: $imbalance
events:
  finished: {when: truth.north >= 2m, end: true}
  strayed: {when: truth.off-line > 40cm, end: true}
measures:
  miss: {final: truth.off-line, unit: cm}
plots:
  off the line at the end: {measure: miss, against: $imbalance, unit: cm}
cases:
  steered:
    expect:
      - each: known(finished)
      - overall: mean(miss) < 2cm and max(miss) < 5cm
    plots:
      off the line: {course: truth.east, unit: cm}
  field cut:
    set: {brain.turn.inputs.0.gain: 0}
    expect:
      - {each: known(finished), at-most: 0%}
