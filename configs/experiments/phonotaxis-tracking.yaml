# A source swings round the parked vehicle, 70 degrees each way and at up to 35 degrees a second. The peak follows it.
format: 1
config: ../phonotaxis.yaml
duration: 15s
trials: 100
draw:
  distance: {between: [1m, 5m]}
  side: {among: [-1, 1]}
set:
  brain.push.gain: 0
  brain.twist.gain: 0
  sim.room:
  sim.things.source: {distance: $distance, sound: 1}
events:
  moved:
    when: true
    repeat: true
    set:
      sim.things.source.north: $distance * cos(70deg * sin(time / 2s))
      sim.things.source.east: $distance * sin(70deg * sin(time / 2s)) * $side
measures:
  error: {rms: wrap(goal - truth.source.direction), from: 2s, unit: deg}
  peaks: {max: abs(peaks(target.activation) - 1), from: 2s}
plots:
  tracking: {course: [truth.source.direction, goal], unit: deg}
cases:
  whole:
    expect:
      - {each: &follows error < 20deg and peaks == 0, at-least: 95%}
  microphones stuck:
    set:
      sim.faults:
        - {kind: stuck, of: mic-1, from: 1s}
        - {kind: stuck, of: mic-2, from: 1s}
        - {kind: stuck, of: mic-3, from: 1s}
        - {kind: stuck, of: mic-4, from: 1s}
        - {kind: stuck, of: mic-5, from: 1s}
    expect:
      - {each: *follows, at-most: 5%}
