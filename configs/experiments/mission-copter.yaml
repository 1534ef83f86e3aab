# Random missions for the copter, with obstacles on their legs, in a fence with a zone to keep out of, in a gusty wind from any side.
format: 1
include: [parts/mission.yaml]
config: ../copter-mission.yaml
duration: 15min
draw:
  wind: {between: [0m/s, 8m/s]}
set:
  sim.mission: {span: 100m, heights: [10m, 30m], radii: [2m, 10m], gap: 15m}
  sim.gusts: 1m/s
  sim.sensors.scanner: {reach: 40m}
