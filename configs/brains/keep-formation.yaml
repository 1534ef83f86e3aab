# Keeps a place beside a leader, whose fixes come as a second GPS, `leader`. Lay it over fly-mission.yaml, whose course
# field it aims, so that it still goes round obstacles. Its results are `to-place-up` in m and `needed-velocity`.
format: 1
brain:
  behind: {type: constant, value: 30m}
  beside: {type: constant, value: 20m}  # to the right

  # Each GPS counts from its own first fix. A degree is 111.2 km, times the latitude's cosine towards the east.
  latitudes: {type: sum, inputs: [leader.origin-latitude, {from: gps.origin-latitude, gain: -1}, leader.origin-latitude-rest, {from: gps.origin-latitude-rest, gain: -1}]}
  longitudes: {type: sum, inputs: [leader.origin-longitude, {from: gps.origin-longitude, gain: -1}, leader.origin-longitude-rest, {from: gps.origin-longitude-rest, gain: -1}]}
  latitude: {type: gain, from: gps.origin-latitude, gain: 0.017453293}
  parallel: {type: rotate, x: longitudes, y: zero, angle: latitude}

  led: {type: polar, x: leader.velocity-north, y: leader.velocity-east}
  ahead-of: {type: gain, from: behind, gain: -1}
  place: {type: rotate, x: ahead-of, y: beside, angle: led.angle}
  to-place-north: {type: sum, inputs: [leader.north, {from: gps.north, gain: -1}, {from: latitudes, gain: 111200}, place.x]}
  to-place-east: {type: sum, inputs: [leader.east, {from: gps.east, gain: -1}, {from: parallel.x, gain: 111400}, place.y]}
  to-place-up: {type: sum, inputs: [leader.origin-altitude, {from: gps.origin-altitude, gain: -1}, leader.height, {from: gps.height, gain: -1}]}
  to-place: {type: polar, x: to-place-north, y: to-place-east}
  closing: {type: gain, from: to-place.length, gain: 0.25}
  catching-up: {type: limit, from: closing, range: [0, 9m/s]}
  towards: {type: rotate, x: catching-up, y: zero, angle: to-place.angle}
  needed-north: {type: sum, inputs: [leader.velocity-north, towards.x]}
  needed-east: {type: sum, inputs: [leader.velocity-east, towards.y]}
  needed-velocity: {type: polar, x: needed-north, y: needed-east}

  # A mission, an order or a failsafe comes before the leader.
  to-goal: {type: sum, inputs: [goal.angle, {from: onto-line, gain: 2}, {from: round, gain: -1}, {from: straight-on, gain: -1}]}
  by-goal: {type: product, of: [to-goal, mission.guiding]}
  by-leader: {type: product, of: [needed-velocity.angle, unguided]}
  aim: {inputs: [by-goal, by-leader]}
  needed: {inputs: [goal.length, mission.turn-radius, mission.circle, {from: unguided, gain: 1000}]}
