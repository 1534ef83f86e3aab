# Random missions for the uav, with obstacles on their legs, in a fence with a zone to keep out of, in a gusty wind from any side.
format: 1
include: [parts/mission.yaml]
config: ../uav.yaml
duration: 30min
draw:
  wind: {between: [0m/s, 5m/s]}
set:
  sim.mission: {span: 800m, heights: [40m, 100m], radii: [10m, 40m], gap: 160m, lands: false}
  sim.gusts: 0.5m/s
  sim.sensors.scanner: {reach: 300m}
