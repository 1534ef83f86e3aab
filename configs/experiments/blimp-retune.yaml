# The blimp with its steering detuned, so that it fails to hold its line. `midge tune` finds gains with which it does.
format: 1
config: ../blimp.yaml
duration: 60s
trials: 24
draw:
  towards: {between: [-180deg, 180deg]}
  north: {is: 0.4m/s * cos($towards), unit: m/s}
  east: {is: 0.4m/s * sin($towards), unit: m/s}
set:
  sim.wind: [$north, $east, 0]
  brain.turn.inputs.0.gain: 0.5
  brain.turn.inputs.1.gain: 0.5
  brain.to-line.inputs.1.gain: -0.1
  brain.to-line.inputs.2.gain: -0.3
  brain.to-line.inputs.3.gain: -0.3
measures:
  farthest: {max: truth.off-line, unit: m}
  flown: {final: truth.flown, unit: m}
expect:
  - each: farthest < 2% * flown and flown > 45m
tune:
  parameters:
    brain.turn.inputs.0.gain: [0, 8]
    brain.turn.inputs.1.gain: [0, 8]
    brain.to-line.inputs.1.gain: [-3, 0]
    brain.to-line.inputs.2.gain: [-6, 0]
    brain.to-line.inputs.3.gain: [-6, 0]
  minimise: rms(farthest / flown) + 2m / min(flown)  # the second part keeps it from dawdling
  trials: 6
  generations: 16
