# A jet at 200 knots with our best pilot. It flies a mission; with none, it holds the height and heading that it starts with.
format: 1
include: [brains/fly-wing.yaml, brains/fly-mission.yaml]
step: 20ms

sensors:
  altimeter: barometer
  pitot: airspeed
  attitude: attitude
  gps: gps
  mission:
    {type: mission, speed: 200kn, speeds: [85m/s, 130m/s], radius: 50m, tolerance: 15m, turn-radius: 1150m, return-height: 300m, range: 300km}

# A wing is safer flying on than with its controls centred.
failsafes: {stale-sensor: warn, frozen-sensor: warn, overruns: warn}

brain:
  heading: {type: gain, from: attitude.yaw, gain: 1}
  margin: {value: 250m}
  fence-margin: {value: 250m}
  sight: {value: 5km}

  unguided: {type: sum, offset: 1, inputs: [{from: mission.guiding, gain: -1}]}
  first-heading: {type: product, of: [heading, settling]}
  start-heading: {type: integrator, from: first-heading, gain: 2.0833333, while: vehicle.armed}
  off-heading: {type: sum, inputs: [start-heading, {from: heading, gain: -1}]}
  off-direction: {type: sum, inputs: [direction, {from: travel.angle, gain: -1}]}
  by-heading: {type: product, of: [off-heading, unguided, settled]}
  by-mission: {type: product, of: [off-direction, mission.guiding, airborne]}
  off-course-angle: {type: sum, inputs: [by-heading, by-mission]}
  off-course: {type: wrap, from: off-course-angle}
  wanted-turn: {type: gain, from: off-course, gain: 0.35}

  to-height: {type: sum, inputs: [mission.height, {from: gps.height, gain: -1}]}
  mission-rise: {type: product, of: [to-height, mission.guiding]}
  level-rise: {type: product, of: [quick, unguided]}
  wanted-rise: {type: sum, inputs: [mission-rise, {from: level-rise, gain: -1}]}
  wanted-speed: {type: gain, from: mission.speed, gain: 1}

  # The flare: in a landing, the lower it is the more slowly it may sink.
  flare: {type: sum, offset: -100, inputs: [{from: to-up, gain: 0.4}, {from: mission.landing, gain: 100}]}
  most-sink: {type: limit, from: flare, range: [{from: steepest}, -0.5m/s]}

outputs:
  pitch: {from: pitch, range: [-1, 1], safe: 0, slew: 2/s}
  bank: {from: bank, range: [-1, 1], safe: 0, slew: 2/s}
  throttle: {from: throttle, range: [-1, 1], safe: 0}

log:
  signals: [climbing.activation, course.activation, climb, direction, avoid, mission.item]
  track: [gps.north, gps.east]

sim:
  vehicle: aircraft
  altitude: 1000ft
  radius: 6m
  ground-scale: 10m
  sensors:
    altimeter: {noise: 30cm}
