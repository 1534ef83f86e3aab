# The blimp starts 25 m downwind of an odour's source and 3 to 7 m to one side, with the wind from any side. It has
# found the source when its centre comes within 1.5 m of it, heights included.
format: 1
config: ../blimp-moth.yaml
duration: 300s
trials: 100
draw:
  upwind: {between: [-180deg, 180deg]}
  wind: {between: [0.25m/s, 0.4m/s]}
  north: {is: 0 - $wind * cos($upwind), unit: m/s}
  east: {is: 0 - $wind * sin($upwind), unit: m/s}
  side: {among: [-1, 1]}
  aside: {between: [7deg, 16deg]}
  bearing: {is: $upwind + $side * $aside, unit: deg}
set:
  sim.wind: [$north, $east, 0]
  sim.things.source.bearing: $bearing
events:
  found:
    when: >-
      truth.source.distance * truth.source.distance
      + (truth.height - truth.source.height) * (truth.height - truth.source.height) < 1.5m * 1.5m
    end: true
measures:
  nearest: {min: truth.source.distance, unit: m}
  surges: {count: surge > 0.5}
  smelling: {mean: whiff, unit: "%"}
cases:
  whole:
    expect:
      - {each: known(found), at-least: 80 of 100}
    plots:
      searches: {track: 4}
  nose cut:
    trials: 8
    set: {brain.whiff.inputs: []}
    expect: &fails
      - {each: known(found), at-most: 25 of 100}
  casting cut:
    trials: 8
    set: {brain.crosswind.inputs: [upwind.angle]}
    expect: *fails
