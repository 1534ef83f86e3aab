# The `height` in metres, from one downward camera and the height at which the vehicle was armed. It needs `flow`.
format: 1
brain:
  known-height: {type: constant, value: 5m}
  odometry: {type: odometry, from: camera, guess: [flow.dx, flow.dy, flow.turn, flow.zoom]}
  risen: {type: integrator, from: odometry.rise, as: change, while: vehicle.armed}  # the height's logarithm
  risen-before: {type: low-pass, from: risen, tau: 500ms}
  sinking: {type: sum, inputs: [{from: risen-before, gain: 2}, {from: risen, gain: -2}]}  # in heights a second

  # Far below its threshold, the logistic is an exponential: here exp(x) / 22026.
  log-scale: {type: sum, inputs: [risen]}
  faint-scale: {type: transfer, from: log-scale, beta: 1, threshold: 10}
  scale: {type: gain, from: faint-scale, gain: 22026}
  height: {type: product, of: [known-height, scale]}
