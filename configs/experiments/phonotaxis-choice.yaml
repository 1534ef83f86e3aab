# Two equal sources stand left and right. The field keeps one peak, and the vehicle drives to that source.
format: 1
config: ../phonotaxis.yaml
duration: 40s
trials: 100
draw:
  right: {between: [45deg, 80deg]}
  left: {is: -$right, unit: rad}
set:
  sim.room:
  sim.things:
    left: {distance: 3m, bearing: $left, sound: 1}
    right: {distance: 3m, bearing: $right, sound: 1}
events:
  reached: {when: "min(truth.left.distance, truth.right.distance) < 50cm", end: true}
measures:
  peaks: {max: peaks(target.activation), from: 2s}
  error:
    max: min(abs(wrap(goal - truth.left.direction)), abs(wrap(goal - truth.right.direction)))
    from: 2s
    unit: deg
  flown: {final: truth.flown, unit: m}
  went-right: {final: truth.east > 0}
plots:
  two sources: {track: 1}
  error by the sources' bearing: {measure: error, against: $right, unit: deg}
cases:
  whole:
    expect:
      - {each: &chose peaks == 1 and error < 20deg and known(reached), at-least: 95%}
      - overall: mean(went-right) > 0.2 and mean(went-right) < 0.8
  interaction cut:
    set:
      brain.target.kernel:
    expect:
      - {each: *chose, at-most: 5%}
