# Where the vehicle is, from one downward camera: `heading`, and `north` and `east` in metres. North is where its nose
# pointed when it was armed. It needs `flow`.
format: 1
include: [see-height.yaml]
brain:
  heading: {type: integrator, from: odometry.turn, as: change, range: [-180deg, 180deg], wrap: true, while: vehicle.armed}
  stride: {type: rotate, x: odometry.ahead, y: odometry.right, angle: heading}
  north: {type: integrator, from: stride.x, as: change, gain: {from: height}, while: vehicle.armed}
  east: {type: integrator, from: stride.y, as: change, gain: {from: height}, while: vehicle.armed}

  # Velocities in m/s, from how far a smoothed place lags. `speed.x` is along the nose.
  north-before: {type: low-pass, from: north, tau: 500ms}
  east-before: {type: low-pass, from: east, tau: 500ms}
  north-speed: {type: sum, inputs: [{from: north, gain: 2}, {from: north-before, gain: -2}]}
  east-speed: {type: sum, inputs: [{from: east, gain: 2}, {from: east-before, gain: -2}]}
  unturn: {type: gain, from: heading, gain: -1}
  speed: {type: rotate, x: north-speed, y: east-speed, angle: unturn}
  turned: {type: integrator, from: odometry.turn, as: change}
  turned-before: {type: low-pass, from: turned, tau: 200ms}
  yawing: {type: sum, inputs: [{from: turned, gain: 5}, {from: turned-before, gain: -5}]}  # in rad/s
