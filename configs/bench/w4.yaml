# W4: a 3-D field of 50 x 50 x 20 cells. Its peak settles at 3.041.
# Cells are 1 apart, and the step is a tenth of tau.
format: 1
step: 1s
brain:
  stimulus:
    type: bump
    axes: &axes
      - {name: z, from: -0.5, to: 19.5, cells: 20, wrap: true}
      - {name: y, from: -0.5, to: 49.5, cells: 50, wrap: true}
      - {name: x, from: -0.5, to: 49.5, cells: 50, wrap: true}
    at: [10, 25, 25]
    width: 3
    height: 6
  field:
    type: field
    axes: *axes
    tau: 10s
    resting-level: -5
    beta: 4
    kernel: {excite: {strength: 5, width: 2}}
    inputs: [stimulus]
