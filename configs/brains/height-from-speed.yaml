# Corrects the `height` of see-height.yaml where the speed is known and the first height is not: the scale grows while
# the ground seems to pass too slowly. It takes the airspeed for that speed, so it needs air with no steady wind.
format: 1
brain:
  under-way: {type: node, tau: 3s, resting-level: -16, self-excitation: 2, inputs: [{from: airspeed, gain: 10}, {from: seeing, gain: 8}]}
  too-slow: {type: sum, axes: [], inputs: [airspeed, {from: speed.x, gain: -1}]}
  doubt: {type: product, of: [too-slow, under-way]}
  rescaled: {type: integrator, from: doubt, gain: 0.06, range: [-2, 2], while: vehicle.armed, when: vehicle.in-control}
  log-scale: {inputs: [risen, rescaled]}
