# Hofman's (2009) driving robot under his course stabiliser, on a floor of circles 1.7 cm wide.
format: 1
include: [../brains/hofman-stabiliser.yaml]
step: 40ms

sensors:
  camera: {type: camera, size: [40, 30], max-age: 300ms}

outputs:
  left: {from: left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: right, range: [-1, 1], safe: 0, slew: 4/s}

sim:
  # A camera over the axle would never move sideways, and the direction models see nothing else of a turn.
  vehicle: {type: rover, camera-ahead: 15cm}
  altitude: 15cm
  ground: circles
  ground-scale: 0.425mm
