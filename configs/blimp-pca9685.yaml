# The blimp with its three ESCs on a PCA9685, for a Pi 4 or Zero 2 W, which have only two PWM channels of their own.
format: 1
include: [blimp.yaml]

board:
  pca9685: {address: 0x40, enable-pin: 17}

hardware:
  left: {chip: pca9685}
  right: {chip: pca9685}
  lift: {chip: pca9685}
