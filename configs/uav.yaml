# A small electric wing at 18 m/s, on the aircraft's model and with its pilot.
format: 1
include: [aircraft.yaml]

sensors:
  mission:
    {type: mission, speed: 18m/s, speeds: [14m/s, 26m/s], radius: 10m, tolerance: 5m, turn-radius: 50m, return-height: 40m, range: 30km}

effects:
  climb: {above: 8m}

brain:
  margin: {value: 20m}
  fence-margin: {value: 20m}
  sight: {value: 250m}
  high: {threshold: 5}
  circle-angle: {value: 21deg}
  wanted-turn: {gain: 0.9}
  spare-speed: {offset: -12m/s}
  most-climb: {range: [-1m/s, 3m/s]}
  steepest: {value: -2.5m/s}
  trim: {range: [-1.5, 2]}
  steepness: {inputs: [chosen-climb, {from: shortfall-of-climb, gain: 0.5}, trim]}
  pitch: {inputs: [{from: steepness, gain: 0.159}, {from: pulling, gain: 0.029}]}
  power: {gain: 0.05}
  throttle: {offset: 0.2, inputs: [power, {from: slowness, gain: 0.2}, {from: chosen-climb, gain: 0.11}]}

sim:
  vehicle: {type: aircraft, speed: 18m/s, stall-speed: 10m/s, lift-slope: 10, drag: 0.1, thrust: 0.5, fuel: 0%, consumption: 0, lag: 120ms}
  altitude: 50m
  radius: 1m
  ground-scale: 1m
