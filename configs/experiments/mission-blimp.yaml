# Random missions for the blimp, with obstacles on their legs, in a fence with a zone to keep out of, in a gusty wind from any side.
format: 1
include: [parts/mission.yaml]
config: ../blimp-mission.yaml
duration: 30min
draw:
  wind: {between: [0m/s, 0.4m/s]}
set:
  sim.mission: {span: 45m, heights: [4m, 10m], radii: [1m, 4m], gap: 12m}
  sim.sensors.scanner: {reach: 20m}
