# The blimp flies a tour of 100 m and comes home, on its downward camera alone. That takes about three minutes.
format: 1
include: [blimp.yaml, brains/go-home.yaml]

log:
  signals: [goal.activation, course.activation, heading, height, homeward, arrived, wind-north, wind-east, wind-down]
