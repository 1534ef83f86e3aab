# W1: a 1-D field with noise. Its peak settles near 6.44.
# Cells are 1 apart, and the step is a tenth of tau.
format: 1
step: 1s
brain:
  stimulus:
    type: bump
    axes: &axes
      - {name: x, from: -0.5, to: 99.5, cells: 100, wrap: true}
    at: [50]
    width: 5
    height: 6
  field:
    type: field
    axes: *axes
    tau: 10s
    resting-level: -5
    beta: 4
    noise: 0.1
    kernel: {excite: {strength: 15, width: 5}, global: -0.5}
    inputs: [stimulus]
