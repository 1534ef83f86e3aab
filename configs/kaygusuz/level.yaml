# Kaygusuz's first pilot: it holds a jet level and on its line. Each channel perceives, intends, decides and moves.
format: 1
step: 20ms

sensors:
  altimeter: barometer
  pitot: airspeed
  attitude: attitude
  gps: gps

groups:
  # Positions are shares of the channel's span. `out` is the correction, from -1 to 1.
  channel:
    parameters: {deviation: , goal: , cue: , tau: , level: }
    brain:
      seen: {type: limit, from: $deviation, range: [-0.9, 0.9]}
      perception:
        type: field
        axes: &span [{name: deviation, from: -1, to: 1, cells: 100}]
        tau: $tau
        resting-level: -4
        noise: 0.002
        kernel: {excite: {strength: 3, width: 0.03}, global: -5}
        inputs: [{from: ./seen, bump: 0.04, gain: 8}]

      # A peak that outlasts its cue remembers the goal.
      intention:
        type: field
        axes: *span
        tau: 200ms
        noise: 0.002
        kernel: {excite: {strength: 18, width: 0.04}, global: -30}
        inputs: [{from: $goal, bump: 0.04, gain: {from: $cue}}]
      intended: {type: attractor, from: ./intention, tau: 80ms}
      back: {type: gain, from: ./intended, gain: -1}

      # The perceived peak, measured from the intended one, is the stronger the farther off it is. The resting level
      # thus sets the least deviation that is worth a correction.
      compared: {type: shift, from: ./perception, by: {from: ./back}}
      trifle: {type: bump, axes: *span, at: 0, width: 0.2, height: -1}
      worth: {type: sum, offset: 1, inputs: [./trifle]}
      graded: {type: transfer, from: ./worth, output: fast, beta: 4}
      weight: {type: sum, offset: -20, inputs: [{from: ./graded, gain: 40}]}
      weighed: {type: product, of: [./compared, ./weight]}
      decision:
        type: field
        axes: *span
        tau: 80ms
        resting-level: $level
        beta: 8
        kernel: {excite: {strength: 1, width: 0.03}, global: -2}
        inputs: [./weighed]

      # With no decision, the motor peak rests at neutral.
      neutral: {type: sum}
      motor:
        type: field
        axes: *span
        tau: 80ms
        resting-level: -3
        kernel: {excite: {strength: 3, width: 0.03}, global: -30}
        inputs: [{from: ./decision, gain: 14}, {from: ./neutral, bump: 0.04, gain: 6}]
      moved: {type: attractor, from: ./motor, tau: 80ms, overshoot: true}
      out: {type: gain, from: ./moved, gain: -1}

brain:
  zero: {type: sum}
  briefing: {type: timed, gain: 12, on: [[0s, 1s]]}

  early: {type: timed, from: altimeter, on: [[10ms, 510ms]]}
  start-height: {type: integrator, from: early, gain: 2}
  off-start: {type: sum, inputs: [{from: altimeter, gain: 0.025}, {from: start-height, gain: -0.025}]}  # a span of 40 m
  risen: {type: timed, from: off-start, on: [[550ms, 1e9s]]}
  height: {type: channel, deviation: risen, goal: zero, cue: briefing, tau: 200ms, level: -2}
  pitch: {type: gain, from: height/out, gain: 0.2}

  strayed: {type: gain, from: gps.east, gain: 0.002}  # a span of 500 m
  line: {type: channel, deviation: strayed, goal: zero, cue: briefing, tau: 200ms, level: -1}
  bank: {type: sum, inputs: [{from: line/out, gain: 1.3}, {from: attitude.yaw, gain: -3.3}]}

  throttle: {type: sum, offset: 10.43, inputs: [{from: pitot, gain: -0.1}]}

outputs:
  pitch: {from: pitch, range: [-1, 1], safe: 0, slew: 2/s}
  bank: {from: bank, range: [-0.5, 0.5], safe: 0, slew: 2/s}
  throttle: {from: throttle, range: [-1, 1], safe: 0}

sim:
  vehicle: aircraft
  altitude: 5000ft
  radius: 6m
  ground-scale: 10m
  sensors:
    altimeter: {noise: 30cm}
