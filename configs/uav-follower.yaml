# The small wing, in formation: 30 m behind a leader and 20 m to its right.
format: 1
include: [uav.yaml, brains/keep-formation.yaml]

sensors:
  leader: gps

failsafes: {sensors: {leader: hold}}

brain:
  off-course-angle: {inputs: [off-direction]}
  level-rise: {of: [below-place, unguided]}
  below-place: {type: gain, from: to-place-up, gain: -1}
  lagging: {type: sum, inputs: [air, needed-velocity.length, {from: travel.length, gain: -1}]}
  flyable: {type: limit, from: lagging, range: [13.5m/s, 30m/s]}
  in-formation: {type: product, of: [flyable, unguided]}
  on-mission: {type: product, of: [mission.speed, mission.guiding]}
  wanted-speed: {type: sum, inputs: [in-formation, on-mission]}

sim:
  things:
    leader: {north: 120m, east: -60m, height: 60m, velocity: [18m/s, 0], radius: 1m}
  sensors:
    leader: {of: leader, rate: 5Hz}
