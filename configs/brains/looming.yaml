# Decides whether something is about to hit the camera, and on which side. It needs a forward `camera`.
# `collision` goes from 0 to 1 one to two seconds before contact, and `threat-side` from -1 (left) to 1 (right).
format: 1
brain:
  looming: {type: looming, from: camera}

  # Growth counts from 0.5/s, which is 2 s to contact. It is capped, so that one odd frame cannot raise a peak.
  urgency: {type: transfer, from: looming.map, threshold: 0.5, beta: 12}

  # Detection with hysteresis: a peak needs several frames of evidence at one place, and outlasts several without.
  threat:
    type: field
    axes: [{name: side, from: -1, to: 1, cells: 20}]
    tau: 400ms
    resting-level: -5
    kernel: {excite: {strength: 6, width: 0.2}, global: -1.5}
    inputs: [{from: urgency, gain: 14}]
  collision: {type: contract, from: threat, by: max}
  threat-side: {type: attractor, from: threat, tau: 80ms}
