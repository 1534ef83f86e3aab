# The blimp works out how high it flies from how fast it knows it goes. It starts at 8 m, believing it is at 5 m.
format: 1
include: [blimp.yaml, brains/height-from-speed.yaml]

log:
  signals: [course.activation, level.activation, height, airspeed, under-way]

sim:
  altitude: 8m
