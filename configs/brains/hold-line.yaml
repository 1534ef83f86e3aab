# Steers along the line that it was armed on, with one downward camera that stays level. Its result is `turn`.
# The camera's picture has the vehicle's nose at its top. Distances are in pixels of that picture: at a height of
# 5 m with a 62 degree lens, a pixel is 15 cm. Bearings are clockwise from the nose.
format: 1
include: [steer.yaml]
brain:
  # Path integration. The ground moves against the vehicle, hence the signs.
  heading: {type: integrator, from: flow.turn, as: change, gain: -1, range: [-180deg, 180deg], wrap: true, while: vehicle.armed}
  ground-step: {type: rotate, x: flow.dx, y: flow.dy, angle: heading}
  ground-speed: {type: rotate, x: flow.x, y: flow.y, angle: heading}
  off-line: {type: integrator, from: ground-step.x, as: change, gain: -1, while: vehicle.armed}
  north: {type: integrator, from: ground-step.y, as: change, gain: 0.15, while: vehicle.armed}  # in metres, for the log
  east: {type: gain, from: off-line, gain: 0.15}

  # Rates from single frames are too noisy to give to a motor.
  sliding: {type: low-pass, from: ground-speed.x, tau: 400ms}

  # The heading that leads back to the line. A lasting offset teaches it the angle to crab into the wind.
  crab: {type: integrator, from: off-line, gain: -0.004, range: [-45deg, 45deg], while: vehicle.armed, when: vehicle.in-control}
  homing: {type: sum, inputs: [crab, {from: off-line, gain: -0.09}, {from: sliding, gain: 0.2}]}
  wanted: {type: limit, from: homing, range: [-70deg, 70deg]}
