# A multicopter under ArduPilot or PX4. The autopilot takes off; the brain flies to a goal, and lands there.
format: 1
step: 20ms

autopilot:
  url: tcp://127.0.0.1:5760  # ArduPilot's SITL; docs/reference/autopilots.md has the others
  take-off: 5m

sensors:
  position: {type: position, max-age: 500ms}
  flight: {type: flight}

brain:
  # The goal is 20 m north and 10 m east of where the autopilot was switched on, at a height of 5 m.
  to-north: {type: sum, offset: 20m, inputs: [{from: position.north, gain: -1}]}
  to-east: {type: sum, offset: 10m, inputs: [{from: position.east, gain: -1}]}
  to-down: {type: sum, offset: -5m, inputs: [{from: position.down, gain: -1}]}
  goal: {type: polar, x: to-north, y: to-east}

  # The condition of satisfaction: it rises within about half a metre of the goal, and then holds itself.
  near: {type: node, resting-level: 3, inputs: [{from: goal.length, gain: -5}]}
  arrived: {type: node, tau: 500ms, resting-level: -7, self-excitation: 12, inputs: [{from: near, gain: 5}, {from: flight.in-control, gain: 4}]}

  # The intention: a peak at the goal's bearing, while the brain is in control and has not arrived.
  course:
    type: field
    axes: [{name: bearing, from: -180deg, to: 180deg, cells: 72, wrap: true}]
    resting-level: -12
    noise: 0.005
    kernel: {excite: {strength: 4, width: 15deg}, global: -3}
    inputs:
      - {from: goal.angle, bump: 25deg, gain: 8}
      - {from: flight.in-control, gain: 7}
      - {from: arrived, gain: -10}
  bearing: {type: attractor, from: course}

  # It moves only while there is a peak, and slows as the goal nears.
  going: {type: node, inputs: [{from: bearing.strength, gain: 20}]}
  approach: {type: gain, from: goal.length, gain: 0.6}
  pace: {type: limit, from: approach, range: [0, 2m/s]}
  speed: {type: product, of: [pace, going]}
  none: {type: constant, value: 0}
  velocity: {type: rotate, x: speed, y: none, angle: bearing}

outputs:
  north: {from: velocity.x, range: [-3m/s, 3m/s], slew: 3/s}
  east: {from: velocity.y, range: [-3m/s, 3m/s], slew: 3/s}
  down: {from: to-down, range: [-1m/s, 1m/s], slew: 3/s}
  land: {from: arrived, range: [0, 1]}

hardware:
  position: {device: autopilot}
  flight: {device: autopilot}
  north: {device: autopilot, setpoint: velocity-north}
  east: {device: autopilot, setpoint: velocity-east}
  down: {device: autopilot, setpoint: velocity-down}
  land: {device: autopilot, setpoint: land}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  track: [position.north, position.east]

sim:
  vehicle: {type: multicopter, autopilot: ardupilot}
  altitude: 0m
