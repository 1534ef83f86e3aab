# A multicopter under ArduPilot or PX4 that flies missions. The autopilot takes off and lands; the brain does the rest.
format: 1
include: [brains/fly-mission.yaml]
step: 20ms

autopilot:
  url: tcp://127.0.0.1:5760  # ArduPilot's SITL; docs/reference/autopilots.md has the others
  take-off: 3m

sensors:
  gps: gps
  flight: flight
  mission: {type: mission, speed: 5m/s, speeds: [0.5m/s, 12m/s], radius: 2m, tolerance: 1.5m}

# It may be pressed against a fence of the autopilot's own.
effects:
  travel: {command: pace, response: travel.length, above: 1.5m/s, least: 0.4m/s, within: 4s}
failsafes: {no-effect: hold}

brain:
  # From the moment that the autopilot hands over, until it is disarmed.
  under-way:
    {type: node, resting-level: -20, self-excitation: 12, inputs: [{from: vehicle.armed, gain: 14}, {from: flight.in-control, gain: 12}]}
  heading: {type: sum}  # it never yaws
  margin: {value: 4m}
  fence-margin: {value: 4m}
  sight: {value: 30m}
  velocity: {type: rotate, x: pace, y: zero, angle: direction}
  sinking: {type: sum, inputs: [{from: gps.height, gain: 0.8}, {from: mission.height, gain: -0.8}]}
  low: {type: transfer, from: landing-height, output: step, threshold: {from: gps.height}}
  landing-height: {type: constant, value: 3m}
  land: {type: product, of: [mission.landing, low, under-way]}

outputs:
  north: {from: velocity.x, range: [-12m/s, 12m/s], slew: 4/s}
  east: {from: velocity.y, range: [-12m/s, 12m/s], slew: 4/s}
  down: {from: sinking, range: [-2.5m/s, 1.5m/s], slew: 3/s}
  land: {from: land, range: [0, 1]}

hardware:
  gps: {device: autopilot}
  flight: {device: autopilot}
  north: {device: autopilot, setpoint: velocity-north}
  east: {device: autopilot, setpoint: velocity-east}
  down: {device: autopilot, setpoint: velocity-down}
  land: {device: autopilot, setpoint: land}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [course.activation, direction, pace, avoid, mission.item]
  track: [gps.north, gps.east]

sim:
  vehicle: {type: multicopter, autopilot: ardupilot}
  altitude: 0m
  radius: 40cm
  ground-scale: 40cm
