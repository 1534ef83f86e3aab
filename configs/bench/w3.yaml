# W3: a large 2-D field with a Mexican hat. Its peak settles at 10.552.
# Cells are 1 apart, and the step is a tenth of tau.
format: 1
step: 1s
brain:
  stimulus:
    type: bump
    axes: &axes
      - {name: y, from: -0.5, to: 99.5, cells: 100, wrap: true}
      - {name: x, from: -0.5, to: 99.5, cells: 100, wrap: true}
    at: [50, 50]
    width: 3
    height: 6
  field:
    type: field
    axes: *axes
    tau: 10s
    resting-level: -5
    beta: 4
    kernel: {excite: {strength: 20, width: 3}, inhibit: {strength: 15, width: 6}, global: -0.01}
    inputs: [stimulus]
