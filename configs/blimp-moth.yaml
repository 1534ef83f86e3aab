# The blimp with a gas sensor on its nose finds the source of an odour, on a mast 25 m upwind.
format: 1
include: [blimp.yaml, brains/follow-odour.yaml]

sensors:
  nose: analog

hardware:
  nose: {device: ads1115, input: 0}

log:
  signals: [goal.activation, course.activation, heading, surge, cast, rightwards, upwind.angle]

sim:
  wind: [-0.35m/s, 0, 0]
  radius: 1m
  things:
    source: {distance: 25m, bearing: 12deg, height: 5m, odour: 1}
  sensors:
    nose: {senses: odour, noise: 20mV}
