# A faint source nears the parked vehicle and leaves again. Through the noise, the field decides once, and for good.
format: 1
config: ../phonotaxis.yaml
duration: 40s
trials: 100
draw:
  bearing: {between: [-80deg, 80deg]}
set:
  brain.push.gain: 0
  brain.twist.gain: 0
  sim.room:
  sim.things.source: {distance: 13m, bearing: $bearing, sound: 0.02}
events:
  moved:
    when: true
    repeat: true
    set:
      sim.things.source.north: (3m + 0.5m/s * abs(time - 20s)) * cos($bearing)
      sim.things.source.east: (3m + 0.5m/s * abs(time - 20s)) * sin($bearing)
measures:
  onsets: {count: max(target.activation) > 0}
  found-at: {max: truth.source.distance, while: max(target.activation) > 0, until: 20s, unit: m}
  held-to: {max: truth.source.distance, while: max(target.activation) > 0, from: 20s, unit: m}
plots:
  highest activation: {course: max(target.activation)}
cases:
  whole:
    expect:
      - {each: &decided onsets == 1 and found-at < 10m and held-to > found-at + 1m, at-least: 95%}
  interaction cut:
    set:
      brain.target.kernel:
    expect:
      - {each: *decided, at-most: 5%}
