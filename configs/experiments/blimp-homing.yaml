# After a tour of 100 m with two turns at random, in a wind from any side, the blimp comes home on its camera alone.
format: 1
config: ../blimp-homing.yaml
duration: 240s
trials: 12
draw:
  towards: {between: [-180deg, 180deg]}
  wind: {between: [0m/s, 0.4m/s]}
  north: {is: $wind * cos($towards), unit: m/s}
  east: {is: $wind * sin($towards), unit: m/s}
  first: {between: [-120deg, 120deg]}
  second: {between: [-120deg, 120deg]}
set:
  sim.wind: [$north, $east, 0]
  brain.first-turn.value: $first
  brain.second-turn.value: $second
events:
  recalled: {when: homeward > 0.5}
  back: {when: arrived > 0.5}
  waited: {when: time > back + 15s, end: true}
measures:
  tour: {final: truth.flown, until: recalled, unit: m}
  away: {final: truth.from-start, until: recalled, unit: m}
  miss: {final: truth.from-start, until: back, unit: m}
  strays: {max: truth.from-start, from: back, unit: m}
cases:
  whole:
    expect:
      - each: tour >= 100m and known(back) and miss < 3m
    plots:
      tours: {track: 4}
  homeward node cut:
    trials: 3
    set: {brain.homeward.inputs: []}
    expect: &fails
      - each: miss > 3m
  heading cut from the home vector:
    trials: 3
    set:
      brain.unturned: {type: rotate, x: odometry.ahead, y: odometry.right, angle: zero}
      brain.home-north: {type: integrator, from: unturned.x, as: change, gain: -5}
      brain.home-east: {type: integrator, from: unturned.y, as: change, gain: -5}
    expect: *fails
