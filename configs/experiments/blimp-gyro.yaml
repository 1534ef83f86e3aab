# A gyro takes the blimp's sway out of the optic flow. The error is that of the flow's speed against the true one; at
# a height h, 1 px/s is h / 33.3 a second. Both flows only watch.
format: 1
config: ../blimp.yaml
duration: 20s
trials: 5
set:
  sensors.imu: imu
  brain.steadied: {type: optic-flow, from: camera, gyro: {rates: [imu.gyro-x, imu.gyro-y, imu.gyro-z], facing: down}}
measures:
  plain: {rms: flow.speed * truth.height / 33.3 - truth.speed, from: 10s, unit: m/s}
  with-gyro: {rms: steadied.speed * truth.height / 33.3 - truth.speed, from: 10s, unit: m/s}
  plain-sideways: {deviation: flow.x * truth.height / 33.3, from: 10s, unit: m/s}
  sideways-with-gyro: {deviation: steadied.x * truth.height / 33.3, from: 10s, unit: m/s}
cases:
  swaying:
    expect:
      - each: with-gyro < plain / 2 and sideways-with-gyro < plain-sideways / 2
    plots:
      sideways flow: {course: [flow.x, steadied.x]}
  level:
    set: {sim.vehicle.sway: 0%}
    expect:
      - each: with-gyro > plain / 2
