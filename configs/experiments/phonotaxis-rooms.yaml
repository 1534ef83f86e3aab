# The vehicle crosses a random room to its source, and stops there by itself. An obstacle always blocks the straight way.
format: 1
config: ../phonotaxis.yaml
duration: 90s
trials: 100
draw:
  bearing: {between: [-20deg, 20deg]}
set:
  sim.things.source.bearing: $bearing
events:
  reached: {when: truth.source.distance < 50cm and truth.speed < 0.01m/s, for: 1s, end: true}
  hit: {when: truth.contacts > 0, end: true}
measures:
  blocked: {max: truth.source.hidden, until: 0}
  clearance: {min: truth.clearance, unit: cm}
  flown: {final: truth.flown, unit: m}
  left: {final: truth.source.distance, unit: m}
cases:
  whole:
    expect:
      - each: blocked
      - {each: known(reached) and not known(hit), at-least: 95 of 100}
    plots:
      room: {track: 4}
  repeller cut:
    set: {brain.repulsion.strength: 0}
    expect: &fails
      - {each: known(reached), at-most: 5 of 100}
    plots:
      room: {track: 1}
  infrared cut:
    set: {brain.distances: {type: pattern, axes: [{name: bearing, from: -105deg, to: 105deg, cells: 7}], values: [1, 1, 1, 1, 1, 1, 1]}}
    expect: *fails
    plots:
      room: {track: 1}
  microphones cut:
    set: {brain.target.inputs.0.gain: 0}
    expect: *fails
