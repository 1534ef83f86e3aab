# The source falls silent while the vehicle is still turning. It drives on towards it, and after a while gives up.
format: 1
config: ../phonotaxis.yaml
duration: 20s
trials: 100
draw:
  bearing: {between: [-80deg, 80deg]}
set:
  sim.room:
  sim.things.source: {distance: 5m, bearing: $bearing, sound: 1}
events:
  silenced: {when: time >= 1.5s, set: {sim.things.source.on: false}}
  lost: {when: time > silenced and max(target.activation) < 0}
measures:
  kept: {final: lost - silenced, unit: s}
  error: {final: abs(truth.source.bearing), until: silenced + 5s, unit: deg}
  speed: {final: truth.speed, unit: m/s}
plots:
  highest activation: {course: [max(target.activation), doubt]}
cases:
  whole:
    expect:
      - {each: kept > 5s and error < 15deg, at-least: 95%}
      - {each: kept < 15s and speed < 0.001m/s, at-least: 95%}
  interaction cut:
    set:
      brain.target.kernel:
    expect:
      - each: kept < 1s
  forgetting cut:
    set: {brain.doubt.gain: 0}
    expect:
      - each: not known(lost) and speed > 0.1m/s
