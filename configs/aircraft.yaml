# A jet at 200 knots with our best pilot. It flies a mission; with none, it holds the height and heading that it starts with.
format: 1
include: [brains/fly-wing.yaml, brains/fly-mission.yaml]
step: 20ms

sensors:
  altimeter: {type: barometer, frozen-after: 1s}
  pitot: {type: airspeed, frozen-after: 1s}
  attitude: {type: attitude, frozen-after: 1s}
  gps: {type: gps, max-age: 1s}
  # sticks: sticks  # to fly it by hand: see docs/reference/manual.md
  mission:
    {type: mission, speed: 200kn, speeds: [85m/s, 130m/s], radius: 50m, tolerance: 15m, turn-radius: 1150m, return-height: 300m, range: 300km}

effects:
  climb: {command: wanted-rise, response: climb, above: 30m, least: -0.3m/s, within: 6s}
  turn: {command: chosen-sideways, response: attitude.yaw-rate, above: 4, least: 0.015, within: 5s}

groups:
  # A signal while its sensor is healthy, and otherwise another.
  fallback:
    parameters: {from: , healthy: , otherwise: }
    brain:
      failed: {type: sum, offset: 1, inputs: [{from: $healthy, gain: -1}]}
      first: {type: product, of: [$from, $healthy]}
      second: {type: product, of: [$otherwise, ./failed]}
      value: {type: sum, inputs: [./first, ./second]}

brain:
  # Each sensor has a stand-in, since a wing cannot stop. `base` follows the barometer's reading at home.
  off-base: {type: sum, axes: [], inputs: [altimeter, {from: gps.height, gain: -1}, {from: base, gain: -1}]}
  base-rate: {type: sum, offset: 0.1, inputs: [{from: settling, gain: 10}]}
  both-heights: {type: product, of: [healthy.altimeter, healthy.gps]}
  base: {type: integrator, from: off-base, gain: {from: base-rate}, when: both-heights, while: vehicle.armed}
  gps-altitude: {type: sum, inputs: [gps.height, base]}
  barometric-height: {type: sum, inputs: [altimeter, {from: base, gain: -1}]}
  rolling: {type: product, of: [travel.length, mission.landed]}
  assumed-air: {type: sum, inputs: [mission.speed, rolling]}
  best-altitude: {type: fallback, from: altimeter, healthy: healthy.altimeter, otherwise: gps-altitude}
  best-height: {type: fallback, from: gps.height, healthy: healthy.gps, otherwise: barometric-height}
  best-air: {type: fallback, from: pitot, healthy: healthy.pitot, otherwise: assumed-air}
  best-heading: {type: fallback, from: attitude.yaw, healthy: healthy.attitude, otherwise: travel.angle}
  altitude: {from: best-altitude/value}
  air: {from: best-air/value}
  heading: {type: gain, from: best-heading/value, gain: 1}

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

  # With no GPS it circles where it is, and levels its wings for the ground.
  high: {type: transfer, from: best-height/value, output: step, threshold: 30}
  circle-angle: {type: constant, value: 13deg}
  blind-circle: {type: product, of: [circle-angle, high, settled]}
  steering: {type: fallback, from: off-course, healthy: healthy.gps, otherwise: blind-circle}
  wanted-turn: {type: gain, from: steering/value, gain: 0.35}

  to-height: {type: sum, inputs: [mission.height, {from: best-height/value, gain: -1}]}
  mission-rise: {type: product, of: [to-height, mission.guiding]}
  level-rise: {type: product, of: [quick, unguided]}
  wanted-rise: {type: sum, inputs: [mission-rise, {from: level-rise, gain: -1}]}
  wanted-speed: {type: gain, from: mission.speed, gain: 1}

  # The flare: in a landing, the lower it is the more slowly it may sink.
  flare: {type: sum, offset: -100, inputs: [{from: best-height/value, gain: -0.4}, {from: mission.landing, gain: 100}]}
  most-sink: {type: limit, from: flare, range: [{from: steepest}, -0.5m/s]}

  # Parked or landed, its motor stays off whatever the pitot reads.
  to-fly: {type: transfer, from: wanted-speed, output: step, threshold: 1}
  motor: {type: limit, from: throttle, range: [-1, {from: to-fly}]}

outputs:
  pitch: {from: pitch, range: [-1, 1], safe: 0, slew: 2/s}
  bank: {from: bank, range: [-1, 1], safe: 0, failsafe: 0.4, slew: 2/s}  # with its brain broken, it glides in circles
  throttle: {from: motor, range: [-1, 1], safe: 0}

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
