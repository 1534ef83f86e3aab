# The human-like pilot against Kaygusuz's equation 73: an error of 1.896 ft, and 0.0008 of the height.
format: 1
include: [parts/hold.yaml]
config: ../aircraft-human.yaml
trials: 8
sweep:
  height: [500ft, 2750ft, 5428ft, 8000ft, 13000ft, 19750ft]
cases:
  whole:
    expect:
      - overall: abs(mean(average) / (1.896ft + 0.0008 * $height) - 1) < 20%
    plots:
      mean error: {measure: average, against: $height / 1ft, unit: ft}
  unmodulated:
    sweep: {height: [19750ft]}
    set: {brain.unrest.inputs.0.gain: 0}
    expect:
      - overall: mean(average) < 4ft
