# W2: a field the size of the camera, with a Mexican hat. Its peak settles at 11.62.
# Cells are 1 apart, and the step is a tenth of tau.
format: 1
step: 1s
brain:
  stimulus:
    type: bump
    axes: &axes
      - {name: y, from: -0.5, to: 29.5, cells: 30, wrap: true}
      - {name: x, from: -0.5, to: 39.5, cells: 40, wrap: true}
    at: [15, 20]
    width: 3
    height: 6
  field:
    type: field
    axes: *axes
    tau: 10s
    resting-level: -5
    beta: 4
    kernel: {excite: {strength: 20, width: 2}, inhibit: {strength: 15, width: 4}, global: -0.01}
    inputs: [stimulus]
