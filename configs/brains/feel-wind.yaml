# The wind is what the camera sees of the blimp's motion and its propellers do not explain: `wind-north`, `wind-east`
# and `wind-down`, in m/s. It needs path-integration.yaml.
format: 1
include: [feel-air.yaml]
brain:
  # The speeds over the ground lag by half a second, so these must too.
  through-air: {type: rotate, x: airspeed, y: slip, angle: heading}
  flown-north: {type: low-pass, from: through-air.x, tau: 500ms}
  flown-east: {type: low-pass, from: through-air.y, tau: 500ms}
  flown-down: {type: low-pass, from: settling, tau: 500ms}

  descent: {type: product, of: [sinking, height]}
  drift-north: {type: sum, axes: [], inputs: [north-speed, {from: flown-north, gain: -1}]}
  drift-east: {type: sum, axes: [], inputs: [east-speed, {from: flown-east, gain: -1}]}
  drift-down: {type: sum, axes: [], inputs: [descent, {from: flown-down, gain: -1}]}
  wind-north: {type: low-pass, from: drift-north, tau: 600ms}
  wind-east: {type: low-pass, from: drift-east, tau: 600ms}
  wind-down: {type: low-pass, from: drift-down, tau: 600ms}
