# The blimp's `roll` and `pitch` without their swinging, for `odometry`. The propellers under the hull lift its nose, and
# its gondola lags behind any acceleration, by that over g. Add the angles at which the camera is mounted as offsets.
format: 1
include: [feel-wind.yaml]
brain:
  # A change of the wind carries the blimp along, at a third of these a second.
  usual-north: {type: low-pass, from: wind-north, tau: 3s}
  usual-east: {type: low-pass, from: wind-east, tau: 3s}
  gust-north: {type: sum, axes: [], inputs: [wind-north, {from: usual-north, gain: -1}]}
  gust-east: {type: sum, axes: [], inputs: [wind-east, {from: usual-east, gain: -1}]}
  gust: {type: rotate, x: gust-north, y: gust-east, angle: unturn}

  roll:
    type: sum
    axes: []
    offset: 0deg
    inputs: [{from: across, gain: 0.057}, {from: swing-across, gain: 0.102}, {from: gust.y, gain: 0.034}]
  pitch:
    type: sum
    axes: []
    offset: 0deg
    inputs:
      - {from: left-push/force, gain: 0.245}
      - {from: right-push/force, gain: 0.245}
      - {from: along, gain: -0.083}
      - {from: swing-along, gain: 0.102}
      - {from: gust.x, gain: -0.034}
  odometry: {lean: [roll, pitch]}
