# The blimp's `roll` and `pitch` after a low-pass of 2 s, for `odometry`. The propellers under the hull lift its nose, and
# its gondola lags behind any acceleration, by that over g. Add the angles at which the camera is mounted as offsets.
format: 1
include: [feel-wind.yaml]
brain:
  own-roll: {type: sum, axes: [], inputs: [{from: across, gain: 0.057}, {from: swing-across, gain: 0.102}]}
  own-pitch:
    type: sum
    axes: []
    inputs:
      - {from: left-push/force, gain: 0.245}
      - {from: right-push/force, gain: 0.245}
      - {from: along, gain: -0.083}
      - {from: swing-along, gain: 0.102}
  usual-roll: {type: low-pass, from: own-roll, tau: 2s}
  usual-pitch: {type: low-pass, from: own-pitch, tau: 2s}

  # A change of the wind carries the blimp along. The wind's estimate already lags by 1.1 s of the 2.
  usual-north: {type: low-pass, from: wind-north, tau: 900ms}
  usual-east: {type: low-pass, from: wind-east, tau: 900ms}
  gust-north: {type: sum, axes: [], inputs: [wind-north, {from: usual-north, gain: -1}]}
  gust-east: {type: sum, axes: [], inputs: [wind-east, {from: usual-east, gain: -1}]}
  gust: {type: rotate, x: gust-north, y: gust-east, angle: unturn}

  roll: {type: sum, axes: [], offset: 0deg, inputs: [usual-roll, {from: gust.y, gain: 0.113}]}
  pitch: {type: sum, axes: [], offset: 0deg, inputs: [usual-pitch, {from: gust.x, gain: -0.113}]}
  odometry: {lean: [roll, pitch]}
