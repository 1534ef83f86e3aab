# Kaygusuz's second pilot: an obstacle in its view moves its lateral intention aside, until the obstacle has passed.
format: 1
include: [level.yaml]

sensors:
  camera: {type: camera, size: [40, 30], max-age: 1s}

brain:
  # An obstacle is what is darker than the sky, above the horizon.
  darkness: {type: sum, offset: 0.72, inputs: [{from: camera, gain: -1}]}
  dark: {type: transfer, from: darkness, output: step}
  sky: {type: bump, axes: &screen [{name: y, from: -15px, to: 15px, cells: 30}, {name: x, from: -20px, to: 20px, cells: 40}], at: [-7px, 0px], width: [4px, 1000px]}
  outline: {type: product, of: [dark, sky]}
  view:
    type: field
    axes: *screen
    tau: 200ms
    resting-level: -5
    kernel: {excite: {strength: 2, width: 1px}}
    inputs: [{from: outline, gain: 10, spread: 0.7px}]
  azimuth: {type: contract, from: view, keep: [x], by: max}
  elevation: {type: contract, from: view, keep: [y], by: max}

  # His detection switch. It lets go some seconds after the obstacle has left the view.
  in-azimuth: {type: contract, from: azimuth, by: max}
  in-elevation: {type: contract, from: elevation, by: max}
  present: {type: node, tau: 3s, resting-level: -2, inputs: [{from: in-azimuth, gain: 20}, {from: in-elevation, gain: 20}]}

  # It passes on the side away from the obstacle, by 300 m: his wing span and margin.
  port: {type: bump, axes: &across [{name: x, from: -20px, to: 20px, cells: 40}], at: -1.5px, width: 2px}
  starboard: {type: bump, axes: *across, at: 1.5px, width: 2px}
  to-port: {type: product, of: [azimuth, port]}
  to-starboard: {type: product, of: [azimuth, starboard]}
  on-port: {type: contract, from: to-port, by: max}
  on-starboard: {type: contract, from: to-starboard, by: max}
  go-right:
    {type: node, resting-level: -16, self-excitation: 8, noise: 0.05, inputs: [{from: present, gain: 12}, {from: on-port, gain: 8}, {from: go-left, gain: -20}]}
  go-left:
    {type: node, resting-level: -16, self-excitation: 8, noise: 0.05, inputs: [{from: present, gain: 12}, {from: on-starboard, gain: 8}, {from: go-right, gain: -20}]}
  aside: {type: sum, inputs: [{from: go-right, gain: 0.6}, {from: go-left, gain: -0.6}]}
  attention: {type: constant, value: 12}
  line: {goal: aside, cue: attention}

sim:
  things:
    tower: {north: 7km, east: 30m, radius: 100m, solid: true}
  sensors:
    camera: {facing: forward, rate: 5Hz}
