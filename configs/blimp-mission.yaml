# A blimp that flies missions by GPS and compass. It points its nose so that its own speed and the wind add up to the course.
format: 1
include: [brains/fly-mission.yaml]
step: 20ms

sensors:
  gps: gps
  attitude: {type: attitude, frozen-after: 1s}
  # sticks: sticks  # to drive it by hand: see docs/reference/manual.md
  mission: {type: mission, speed: 1m/s, speeds: [0.3m/s, 1.3m/s], radius: 2m, tolerance: 1.5m, return-height: 5m, range: 2km}

effects:
  lift: {command: outputs.lift, response: rising, above: 0.8, least: 0.1m/s, within: 15s}
  turn: {command: twist, response: attitude.yaw-rate, above: 0.8, least: 0.02, within: 15s}

# With its motors off it would drift away.
failsafes: {loop-freeze: return, output-pinned: land, sensors: {attitude: land}}

brain:
  heading: {type: gain, from: attitude.yaw, gain: 1}
  margin: {value: 4m}
  fence-margin: {value: 4m}
  sight: {value: 14m}
  approach: {gain: 0.2}

  # The wind is what is left of the ground velocity once the blimp's own, known from its throttle, is taken away.
  given-push: {type: sum, inputs: [{from: outputs.left, gain: 0.5}, {from: outputs.right, gain: 0.5}]}
  own-speed: {type: low-pass, from: given-push, tau: 4s}
  own: {type: rotate, x: own-speed, y: zero, angle: heading}
  carried-north: {type: sum, inputs: [gps.velocity-north, {from: own.x, gain: -2.2}]}
  carried-east: {type: sum, inputs: [gps.velocity-east, {from: own.y, gain: -2.2}]}
  wind-north: {type: low-pass, from: carried-north, tau: 10s}
  wind-east: {type: low-pass, from: carried-east, tau: 10s}
  wanted: {type: rotate, x: pace, y: zero, angle: direction}
  air-north: {type: sum, inputs: [wanted.x, {from: wind-north, gain: -1}]}
  air-east: {type: sum, inputs: [wanted.y, {from: wind-east, gain: -1}]}
  air: {type: polar, x: air-north, y: air-east}

  off-course-angle: {type: sum, inputs: [air.angle, {from: heading, gain: -1}]}
  off-course: {type: wrap, from: off-course-angle}
  ahead: {type: rotate, x: air.length, y: zero, angle: off-course}
  onward: {type: product, of: [ahead.x, aloft, healthy.attitude]}
  thrust: {type: gain, from: onward, gain: 0.45}
  push: {type: limit, from: thrust, range: [-0.3, 0.8]}
  aloft: {type: sum, offset: 1, inputs: [{from: mission.landed, gain: -1}]}
  steer: {type: sum, inputs: [{from: off-course, gain: 1}, {from: attitude.yaw-rate, gain: -1}]}
  twist: {type: product, of: [steer, aloft, healthy.attitude]}

  to-height: {type: sum, inputs: [mission.height, {from: gps.height, gain: -1}]}
  rise: {type: limit, from: to-height, range: [-1.5, 1.5]}
  lagging: {type: low-pass, from: to-height, tau: 1s}
  closing: {type: sum, inputs: [to-height, {from: lagging, gain: -1}]}
  damping: {type: limit, from: closing, range: [-0.6, 0.6]}
  lifting: {type: sum, offset: 0.25, inputs: [{from: rise, gain: 0.6}, {from: damping, gain: 1}]}
  climb: {type: product, of: [lifting, aloft]}
  earlier-height: {type: low-pass, from: gps.height, tau: 2s}
  rising: {type: sum, inputs: [{from: gps.height, gain: 0.5}, {from: earlier-height, gain: -0.5}]}
  mixer: {type: blimp-mixer, forward: push, turn: twist, climb: climb}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}
  lift: {from: mixer.lift, range: [-1, 1], safe: 0, slew: 4/s, pinned-after: 5min}  # it climbs at full power

log:
  signals: [course.activation, direction, pace, avoid, mission.item]
  track: [gps.north, gps.east]

sim:
  vehicle: blimp
  altitude: 5m
  radius: 1m
  ground-scale: 20cm
