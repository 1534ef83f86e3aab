# Hofman's (2009) driving robot on a track of 2 m, with motors 10 % apart. Without its integral, it leaves the track.
format: 1
config: ../hofman/robot.yaml
duration: 30s
trials: 10
events:
  finished: {when: truth.north >= 2m, end: true}
  strayed: {when: truth.off-line > 40cm, end: true}
measures:
  offset: {final: truth.east, unit: cm}
  miss: {final: truth.off-line, unit: cm}
plots:
  off the line: {course: truth.east, unit: cm}
cases:
  circles:
    expect:
      - {each: known(finished), at-least: 80%}
  blotches:
    # Here model III answers "straight ahead" to a drift this small, so nothing is expected.
    set: {sim.ground: terrain, sim.ground-scale: 2mm}
  no correction:
    set: {brain.correction.value: 0}
    expect:
      - {each: known(finished), at-most: 0%}
