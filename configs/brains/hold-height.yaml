# Keeps the height that it was armed at. It needs steer.yaml and see-height.yaml, and its result is `climb`.
format: 1
brain:
  # The field's axis is the logarithm of the height to be gained; the trim learns the heaviness and any vertical wind.
  rise: {type: limit, from: risen, range: [-0.3, 0.3]}
  wanted-rise: {type: gain, from: rise, gain: -1}
  level:
    type: field
    axes: [{name: rise, from: -0.6, to: 0.6, cells: 48}]
    tau: 80ms
    resting-level: -12
    kernel: {excite: {strength: 4, width: 0.06}, global: -12}
    inputs:
      - {from: wanted-rise, bump: 0.1, gain: 8}
      - {from: seeing, gain: 7}
  lift-to: {type: attractor, from: level, tau: 80ms}
  lift-pull: {type: product, of: [lift-to, lift-to.strength]}
  trim: {type: integrator, from: lift-pull, gain: 6, range: [-0.8, 0.8], while: vehicle.armed, when: vehicle.in-control}
  climb: {type: sum, inputs: [trim, {from: lift-pull, gain: 50}, {from: sinking, gain: 18}]}
