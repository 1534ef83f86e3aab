# Kaygusuz's third pilot, done as he wished: near the ground its perception is quicker, and its decision field nearer threshold.
format: 1
include: [avoid.yaml]

brain:
  ease: {type: gain, from: altimeter, gain: 0.000164}  # 1 at 20,000 ft
  patience: {type: sum, offset: 80ms, inputs: [{from: ease, gain: 0.6}]}
  readiness: {type: sum, offset: -1, inputs: [{from: ease, gain: -12}]}
  height: {tau: {from: patience}, level: {from: readiness}}
