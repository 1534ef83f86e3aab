# Ten minutes at one height in turbulence, as in Kaygusuz's table 1, with three heights at which his model crashed.
format: 1
duration: 10min
sweep:
  height: [500ft, 1000ft, 1500ft, 2750ft, 2850ft, 4878ft, 5428ft, 5878ft, 6398ft, 6950ft, 7300ft, 7900ft, 8000ft, 8768ft, 8978ft, 18150ft, 18200ft, 19750ft]
set:
  sim.altitude: $height
measures:
  typical: {rms: truth.height - $height, unit: ft}
  average: {mean: abs(truth.height - $height), unit: ft}
  worst: {max: abs(truth.height - $height), unit: ft}
