# Flies over the ground in the direction of the `goal` field's peak at a `pace` in m/s, whatever the wind. The file that
# includes it gives `pace` and the field's inputs. It replaces the `wanted` and `push` of hold-track.yaml.
format: 1
brain:
  goal:
    type: field
    axes: [{name: direction, from: -180deg, to: 180deg, cells: 72, wrap: true}]
    tau: 160ms
    resting-level: -5
    noise: 0.005
    kernel: {excite: {strength: 4, width: 15deg}, global: -3}
  track: {type: attractor, from: goal, tau: 100ms}

  # The wind triangle.
  zero: {type: sum}
  over-ground: {type: rotate, x: pace, y: zero, angle: track}
  air-north: {type: sum, axes: [], inputs: [over-ground.x, {from: wind-north, gain: -1}]}
  air-east: {type: sum, axes: [], inputs: [over-ground.y, {from: wind-east, gain: -1}]}
  air: {type: polar, x: air-north, y: air-east}
  wanted: {type: gain, from: air.angle, gain: 1}
  push: {type: sum, axes: [], inputs: [{from: air.length, gain: 1}, {from: airspeed, gain: -0.55}]}
  cruise: {range: [0, 0.66]}
