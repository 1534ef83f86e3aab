# Random missions with obstacles on their legs, inside a fence with a zone to keep out of.
format: 1
include: [parts/mission.yaml]
config: ../rover-mission.yaml
duration: 15min
set:
  sim.mission: {span: 40m, radii: [0.5m, 3m], gap: 6m}
  sim.sensors.scanner: {reach: 12m}
