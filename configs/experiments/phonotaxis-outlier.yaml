# While the vehicle drives to its source, a sound ten times as loud comes from one side for half a second.
format: 1
config: ../phonotaxis.yaml
duration: 7s
trials: 100
draw:
  side: {among: [-1, 1]}
  angle: {between: [70deg, 110deg]}
  bearing: {is: $side * $angle, unit: rad}
set:
  sim.room:
  sim.things.source: {distance: 3.5m, sound: 1}
  sim.things.bang: {north: 0.7m, distance: 2.8m, bearing: $bearing, sound: 10, on: false}
events:
  began: {when: time >= 4s, set: {sim.things.bang.on: true}}
  ended: {when: time >= 4.5s, set: {sim.things.bang.on: false}}
measures:
  error: {max: abs(wrap(goal - truth.source.direction)), from: began, unit: deg}
  swerve: {max: abs(truth.source.bearing), from: began, unit: deg}
  speed: {min: truth.speed, from: began, unit: m/s}
plots:
  the goal: {course: [goal, truth.yaw], unit: deg}
cases:
  whole:
    expect:
      - {each: error < 15deg and swerve < 15deg and speed > 0.15m/s, at-least: 95%}
  interaction cut:
    set:
      brain.target.kernel:
    expect:
      - {each: error < 15deg, at-most: 5%}
