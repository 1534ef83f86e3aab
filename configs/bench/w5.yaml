# W5: a chain of 25 fields like W1, without noise. The first peak settles at 6.439.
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
  field01: {type: field, axes: *axes, tau: 10s, inputs: [stimulus],
    kernel: &kernel {excite: {strength: 15, width: 5}, global: -0.5}}
  field02: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field01, gain: 2, spread: 5}]}
  field03: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field02, gain: 2, spread: 5}]}
  field04: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field03, gain: 2, spread: 5}]}
  field05: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field04, gain: 2, spread: 5}]}
  field06: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field05, gain: 2, spread: 5}]}
  field07: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field06, gain: 2, spread: 5}]}
  field08: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field07, gain: 2, spread: 5}]}
  field09: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field08, gain: 2, spread: 5}]}
  field10: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field09, gain: 2, spread: 5}]}
  field11: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field10, gain: 2, spread: 5}]}
  field12: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field11, gain: 2, spread: 5}]}
  field13: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field12, gain: 2, spread: 5}]}
  field14: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field13, gain: 2, spread: 5}]}
  field15: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field14, gain: 2, spread: 5}]}
  field16: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field15, gain: 2, spread: 5}]}
  field17: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field16, gain: 2, spread: 5}]}
  field18: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field17, gain: 2, spread: 5}]}
  field19: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field18, gain: 2, spread: 5}]}
  field20: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field19, gain: 2, spread: 5}]}
  field21: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field20, gain: 2, spread: 5}]}
  field22: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field21, gain: 2, spread: 5}]}
  field23: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field22, gain: 2, spread: 5}]}
  field24: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field23, gain: 2, spread: 5}]}
  field25: {type: field, axes: *axes, tau: 10s, kernel: *kernel, inputs: [stimulus, {from: field24, gain: 2, spread: 5}]}
