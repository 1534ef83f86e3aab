# Lomp's pointing task, on tables of six things. docs/studies/pointing.md has the results.
format: 1
config: ../pointing.yaml
duration: 5s
trials: 100

# On the asked side lie a, of the asked colour, b, of the other, and c, of a third. So do d, e and f on the far side.
draw:
  green: {among: [0, 1]}
  red: {is: 1 - $green}
  right: {among: [0, 1]}
  left: {is: 1 - $right}
  # A side's three things lie a third of the table's depth apart, from a random start in either order.
  near: {between: [0, 1]}
  far: {between: [0, 1]}
  order: {among: [1, 2]}
  a-north: {is: 12cm + 36cm * $near, unit: m}
  a-out: {between: [5cm, 26cm]}
  a-east: {is: $a-out * ($right - $left), unit: m}
  a-shade: {between: [-15deg, 15deg]}
  a-hue: {is: 120deg * $green + $a-shade, unit: deg}
  a-radius: {between: [2.5cm, 4cm]}
  a-vivid: {between: [60%, 95%]}
  a-bright: {between: [50%, 90%]}
  b-north: {is: 12cm + 36cm * ($near + $order / 3 - floor($near + $order / 3)), unit: m}
  b-out: {between: [5cm, 26cm]}
  b-east: {is: $b-out * ($right - $left), unit: m}
  b-shade: {between: [-15deg, 15deg]}
  b-hue: {is: 120deg * $red + $b-shade, unit: deg}
  b-radius: {between: [2.5cm, 4cm]}
  b-vivid: {between: [60%, 95%]}
  b-bright: {between: [50%, 90%]}
  c-north: {is: 12cm + 36cm * ($near - $order / 3 - floor($near - $order / 3)), unit: m}
  c-out: {between: [5cm, 26cm]}
  c-east: {is: $c-out * ($right - $left), unit: m}
  c-kind: {among: [60deg, 180deg, 240deg, 300deg]}
  c-shade: {between: [-10deg, 10deg]}
  c-hue: {is: $c-kind + $c-shade, unit: deg}
  c-radius: {between: [2.5cm, 4cm]}
  c-vivid: {between: [60%, 95%]}
  c-bright: {between: [50%, 90%]}
  d-north: {is: 12cm + 36cm * $far, unit: m}
  d-out: {between: [5cm, 26cm]}
  d-east: {is: $d-out * ($left - $right), unit: m}
  d-shade: {between: [-15deg, 15deg]}
  d-hue: {is: 120deg * $green + $d-shade, unit: deg}
  d-radius: {between: [2.5cm, 4cm]}
  d-vivid: {between: [60%, 95%]}
  d-bright: {between: [50%, 90%]}
  e-north: {is: 12cm + 36cm * ($far + $order / 3 - floor($far + $order / 3)), unit: m}
  e-out: {between: [5cm, 26cm]}
  e-east: {is: $e-out * ($left - $right), unit: m}
  e-shade: {between: [-15deg, 15deg]}
  e-hue: {is: 120deg * $red + $e-shade, unit: deg}
  e-radius: {between: [2.5cm, 4cm]}
  e-vivid: {between: [60%, 95%]}
  e-bright: {between: [50%, 90%]}
  f-north: {is: 12cm + 36cm * ($far - $order / 3 - floor($far - $order / 3)), unit: m}
  f-out: {between: [5cm, 26cm]}
  f-east: {is: $f-out * ($left - $right), unit: m}
  f-kind: {among: [60deg, 180deg, 240deg, 300deg]}
  f-shade: {between: [-10deg, 10deg]}
  f-hue: {is: $f-kind + $f-shade, unit: deg}
  f-radius: {between: [2.5cm, 4cm]}
  f-vivid: {between: [60%, 95%]}
  f-bright: {between: [50%, 90%]}

set:
  brain.ask-red.gain: $red
  brain.ask-green.gain: $green
  brain.ask-left.gain: $left
  brain.ask-right.gain: $right
  sim.things.a: {north: $a-north, east: $a-east, radius: $a-radius, colour: {hue: $a-hue, saturation: $a-vivid, brightness: $a-bright}}
  sim.things.b: {north: $b-north, east: $b-east, radius: $b-radius, colour: {hue: $b-hue, saturation: $b-vivid, brightness: $b-bright}}
  sim.things.c: {north: $c-north, east: $c-east, radius: $c-radius, colour: {hue: $c-hue, saturation: $c-vivid, brightness: $c-bright}}
  sim.things.d: {north: $d-north, east: $d-east, radius: $d-radius, colour: {hue: $d-hue, saturation: $d-vivid, brightness: $d-bright}}
  sim.things.e: {north: $e-north, east: $e-east, radius: $e-radius, colour: {hue: $e-hue, saturation: $e-vivid, brightness: $e-bright}}
  sim.things.f: {north: $f-north, east: $f-east, radius: $f-radius, colour: {hue: $f-hue, saturation: $f-vivid, brightness: $f-bright}}

events:
  arrival: {when: "'arrived/node' > 0.5"}
measures:
  miss: {final: truth.a.distance, unit: cm}
  moved: {max: truth.from-start, unit: cm}
  most-peaks: {max: peaks(perception.activation)}
  # Above 0 while a field has a peak or a node is on.
  active: {final: "max(perception.activation, satisfaction.activation, 'arrived/node.activation', 'red/node.activation', 'green/node.activation', 'left/node.activation', 'right/node.activation')"}

cases:
  points:
    plots:
      the tip's way: {track: 1}
      detection, arrival and reset: {course: [max(perception.activation), max(satisfaction.activation), "max('red/node.activation', 'green/node.activation')"]}
    expect:
      - {each: miss < $a-radius, at-least: 98 of 100}
      - {each: known(arrival) and active < 0, at-least: 98 of 100}
  camera cut:
    trials: 20
    set: {brain.perception.inputs.0.gain: 0}
    expect:
      - {each: miss < $a-radius, at-most: 0%}

  two equal:
    set:
      sim.things.b: {north: $b-north, east: $b-east, radius: $a-radius, colour: {hue: $a-hue, saturation: $a-vivid, brightness: $a-bright}}
    measures: &either
      miss: {final: "min(truth.a.distance, truth.b.distance)", unit: cm}
      took-a: {final: truth.a.distance < truth.b.distance}
      # On the tip's way. Both may touch the threshold as they compete, and a peak may fall apart as it is switched off.
      most-peaks: {max: peaks(perception.activation), while: truth.from-start > 5cm and max(satisfaction.activation) < 0}
    expect:
      - {each: miss < $a-radius and most-peaks == 1 and known(arrival), at-least: 98 of 100}
      - overall: mean(took-a) > 0 and mean(took-a) < 1
  two equal, interaction cut:
    trials: 20
    set:
      brain.perception.kernel.excite.strength: 0
      brain.perception.kernel.global: 0
      sim.things.b: {north: $b-north, east: $b-east, radius: $a-radius, colour: {hue: $a-hue, saturation: $a-vivid, brightness: $a-bright}}
    measures: *either
    expect:
      - {each: miss < $a-radius and most-peaks == 1, at-most: 0%}

  no colour cue:
    set: {brain.ask-red.gain: 0, brain.ask-green.gain: 0}
    expect: &still
      - {each: most-peaks == 0 and moved < 1cm}
  no side cue:
    set: {brain.ask-left.gain: 0, brain.ask-right.gain: 0}
    expect: *still
  no such thing:
    set: {sim.things.a: {on: false}}
    expect: *still

  # After the reset, a second request asks for the other colour on the other side.
  asked again:
    duration: 10s
    events:
      swapped:
        when: time > 4.5s
        set: {brain.ask-red.gain: $green, brain.ask-green.gain: $red, brain.ask-left.gain: $right, brain.ask-right.gain: $left}
    set:
      brain.ask-red.on: &twice [[500ms, 1s], [5s, 5.5s]]
      brain.ask-green.on: *twice
      brain.ask-left.on: *twice
      brain.ask-right.on: *twice
    measures:
      miss: {final: truth.a.distance, until: 5s, unit: cm}
      second-miss: {final: truth.e.distance, unit: cm}
    expect:
      - {each: miss < $a-radius and second-miss < $e-radius and active < 0, at-least: 98 of 100}
  satisfaction cut:
    trials: 20
    set: {brain.satisfaction.inputs.1.gain: 0}
    expect:
      - {each: active < 0, at-most: 0%}
