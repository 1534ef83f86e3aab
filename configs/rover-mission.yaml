# An outdoor rover that drives missions by GPS. It steers by its gyro, which the GPS course keeps true.
format: 1
include: [brains/fly-mission.yaml]
step: 20ms

sensors:
  gps: gps
  imu: imu
  # sticks: sticks  # to drive it by hand: see docs/reference/manual.md
  mission: {type: mission, speed: 1.5m/s, speeds: [0.2m/s, 2m/s], radius: 1.5m}

effects:
  drive: {command: push, response: travel.length, above: 0.3, least: 0.2m/s, within: 4s}
  turn: {command: twist, response: imu.gyro-z, above: 0.3, least: 0.05, within: 4s}

brain:
  margin: {value: 1.5m}
  fence-margin: {value: 2.5m}
  sight: {value: 8m}

  heading: {type: integrator, from: turning, range: [-180deg, 180deg], wrap: true}
  turning: {type: sum, inputs: [imu.gyro-z, {from: slip.y, gain: -0.3}]}
  slip: {type: rotate, x: gps.velocity-north, y: southward, angle: heading}
  southward: {type: gain, from: gps.velocity-east, gain: -1}

  # It turns on the spot until it faces the way.
  off-course-angle: {type: sum, inputs: [direction, {from: heading, gain: -1}]}
  off-course: {type: wrap, from: off-course-angle}
  ahead: {type: rotate, x: pace, y: zero, angle: off-course}
  onward: {type: sum, inputs: [{from: ahead.x, gain: 1}, {from: pace, gain: -0.5}]}
  push: {type: limit, from: onward, range: [0, 1]}
  moving: {type: node, inputs: [{from: pace, gain: 30}]}
  steer: {type: product, of: [off-course, moving]}
  twist: {type: sum, inputs: [{from: steer, gain: 0.5}, {from: imu.gyro-z, gain: -0.05}]}
  mixer: {type: differential-mixer, forward: push, turn: twist}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}

hardware:
  gps: {device: nmea, port: /dev/serial0, baud: 38400}
  imu: {device: mpu6050}
  # sticks: {device: gamepad}
  left: {device: h-bridge, pwm: 0, pins: [23, 24]}
  right: {device: h-bridge, pwm: 1, pins: [5, 6]}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [course.activation, direction, heading, pace, avoid, mission.item]
  track: [gps.north, gps.east]

sim:
  vehicle: {type: rover, top-speed: 2m/s, wheel-track: 50cm}
  altitude: 25cm
  radius: 35cm
  ground-scale: 20cm
