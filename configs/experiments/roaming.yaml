# Ten minutes in a random arena of 16 square metres with 10 obstacles, on the camera alone.
format: 1
config: ../roamer.yaml
duration: 10min
trials: 20
events:
  hit: {when: truth.contacts > 0, end: true}
measures:
  clearance: {min: truth.clearance, unit: cm}
  driven: {final: truth.flown, unit: m}
  minutes: {final: time / 60}
  visited: {final: truth.visited / 16, unit: "%"}
cases:
  whole:
    expect:
      # Spinning or hiding would not do.
      - {each: not known(hit) and driven > 5m * minutes and visited > 2% * minutes, at-least: 19 of 20}
    plots:
      arenas: {track: 4}
  field cut:
    trials: 5
    set: {brain.danger.inputs.0.gain: 0}
    expect: &fails
      - each: known(hit)
  camera stuck:
    trials: 5
    set:
      sim.faults: [{of: camera, kind: stuck, from: 0s}]
      failsafes.frozen-sensor: warn
    expect: *fails
