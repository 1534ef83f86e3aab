# Random missions for the aircraft, with obstacles on their legs, in a fence with a zone to keep out of, in a gusty wind from any side.
format: 1
include: [parts/mission.yaml]
config: ../aircraft.yaml
duration: 60min
draw:
  wind: {between: [0m/s, 10m/s]}
set:
  sim.mission: {span: 18km, heights: [300m, 900m], radii: [200m, 800m], gap: 3500m, lands: false}
  sim.gusts: 1m/s
  sim.sensors.scanner: {reach: 6km}
