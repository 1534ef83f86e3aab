# What the mission experiments share. Each fits its vehicle with a scanner.
format: 1
trials: 200
draw:
  wind: {between: [0m/s, 5m/s]}
  towards: {between: [-180deg, 180deg]}
  north: {is: $wind * cos($towards), unit: m/s}
  east: {is: $wind * sin($towards), unit: m/s}
set:
  sim.wind: [$north, $east, 0]
  sensors.scanner: scanner
  brain.ranges: {type: gain, from: scanner, gain: 1}
events:
  finished: {when: finished-mission > 0, end: true}
  failed: {when: truth.contacts + truth.breaches > 0, end: true}
measures:
  missed: {final: truth.waypoints-left}
  contacts: {final: truth.contacts}
  breaches: {final: truth.breaches}
  clearance: {min: truth.clearance, unit: m}
plots:
  tracks: {track: 4}
cases:
  whole:
    expect:
      - {each: known(finished) and missed + contacts + breaches == 0, at-least: 198 of 200}
  course field cut:
    trials: 10
    set: {brain.course.inputs.0.gain: 0}
    expect:
      - {each: known(finished) and missed + contacts + breaches == 0, at-most: 0%}
  avoidance cut:
    trials: 10
    set: {brain.avoid.inputs.0.gain: 0}
    expect:
      - {each: known(finished) and missed + contacts + breaches == 0, at-most: 0%}
