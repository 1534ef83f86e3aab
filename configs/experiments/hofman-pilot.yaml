# Hofman's (2009) drift pilot in a wind from the west. It helps at first, then turns too far, as his did.
format: 1
config: ../hofman/blimp.yaml
duration: 60s
trials: 10
set:
  sim.wind: [0, 0.4m/s, 0]
measures:
  east-20: {final: truth.east, until: 20s, unit: m}
  east-60: {final: truth.east, unit: m}
  yaw-60: {final: truth.yaw, unit: deg}
plots:
  tracks: {track: 2}
cases:
  piloted:
    expect:
      - overall: mean(abs(east-20)) < 5m
      - overall: mean(east-60) < -5m
  cut:
    set: {brain.turn.gain: 0}
    expect:
      - each: east-20 > 5m and east-60 > east-20
