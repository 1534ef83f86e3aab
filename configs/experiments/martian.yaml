# Section XVII of Wells and MacPherson (2009): its nine findings on the Martian of 2008, and its nine objectives on the
# improved one. A case that says "not reproduced" expects what ours does instead. Metres stand for pixels.
format: 1
config: ../martian.yaml
duration: 120s
trials: 20
draw:
  ring-north: {between: [-1m, 1m]}
  ring-east: {between: [-2m, 2m]}
  # Anywhere from where a part of the enclosure is in view.
  aside-north: {between: [-3m, 3m]}
  aside-east: {between: [-3.4m, 3.4m]}
  north: {is: $ring-north + $aside-north, unit: m}
  east: {is: $ring-east + $aside-east, unit: m}
set:
  sim.things.enclosure: {north: $ring-north, east: $ring-east}
  sim.vehicle: {type: martian, north: $north, east: $east}
events:
  died: {when: truth.inside < 0, end: true}

cases:
  finding 1, a limit cycle with learning:
    measures:
      passes: {count: truth.east > truth.enclosure.east, from: 30s}
      farthest: {max: truth.enclosure.distance, from: 30s}
      swing: {deviation: truth.east, from: 30s}
      learned: {max: sum(s1.learned)}
    expect:
      - {each: passes >= 3 and swing > 0.1 and farthest < 2.5 and learned > 0, at-least: 51%}
    plots:
      the limit cycle: {course: [truth.east - truth.enclosure.east, truth.north - truth.enclosure.north]}

  finding 2, recognition but no circular reaction:
    duration: 200s
    events:
      cut: {when: time > 140s, set: {brain.urge.inputs.0.gain: 0}}
    measures:
      recognised: {count: max(s1) > 0, until: cut}
      kinds: {final: sum(s1.learned * s1.learned) / 100}
      passes: {count: max(muscles.speed) > 0.15, from: cut + 10s}
    expect:
      - {each: recognised >= 2, at-least: 51%}
      - {each: kinds > 1.5, at-least: 5%}
      - {each: not passes > 1}

  finding 3, too fast to learn, but only with a reflex five times as strong:
    trials: 1
    set: {sim.things.enclosure: {north: 0, east: 1m}, sim.vehicle: {type: martian, east: -2m}, brain.urge.inputs.0.gain: 4}
    duration: 30s
    events:
      lost: {when: truth.east > 5m, end: true}
    measures:
      learned: {max: max(drawn-to-learn)}
    expect:
      - each: known(lost) and learned == 0

  finding 4, it leaves its world:
    trials: 1
    set: &painful {sim.things.enclosure: {north: 0, east: 5.5m}, sim.vehicle: {type: martian, east: 2.5m}}
    expect:
      - each: known(died)

  finding 5, partly, since it more often swings across an edge than settles:
    draw: &near-edge {across: {between: [-1.9m, 1m]}}
    set: &edge {sim.things.enclosure: {on: false}, sim.things.edge: {east: 0}, sim.vehicle: {type: martian, east: $across}}
    measures:
      distance: {mean: abs(truth.east), from: 30s}
      swing: {deviation: truth.east, from: 30s}
    expect:
      - each: distance < 1.5
      - {each: swing < 0.2, at-least: 10%, at-most: 50%}

  finding 6, not reproduced, since it never learns an edge:
    draw: *near-edge
    set: *edge
    measures:
      looked: {max: looking}
      recognised: {max: max(s1)}
    expect:
      - each: looked > 0 and recognised == 0

  finding 7, it follows, and remembers the motion:
    duration: 240s
    events:
      moved: {when: time > 120s, set: {sim.things.enclosure.east: $ring-east * -0.25}}
    measures:
      distance: {mean: truth.enclosure.distance, from: 150s}
      remembered: {final: max(f1.learned)}
    expect:
      - {each: distance < 1.5 and remembered > 0.01, at-least: 25%}

  finding 8, no motor learning near rest:
    trials: 1
    set: {sim.things.enclosure: {north: 0, east: 0}, sim.vehicle: {type: martian}}
    measures:
      recognised: {max: max(s1)}
      opened: {max: s2-open}
      started: {max: max(s2) + max(avalanche)}
    expect:
      - each: recognised > 0 and opened > 0 and started == 0

  finding 9, pain, but the learned flight is not reproduced:
    trials: 1
    set: {sim.things.enclosure: {north: 0, east: 4m}, sim.vehicle: {type: martian, east: 2m}}
    events:
      died: {end: false}
      fled: {when: max(flight) > 0.5 and truth.east < 2m}
    measures:
      recognised: {max: max(s1), until: fled}
      sequence: {max: max(avalanche), until: fled}
    expect:
      - each: known(fled) and recognised > 0 and sequence == 0

  objective 1, it dwells on an edge:
    config: &improved ../martian-improved.yaml
    duration: 40s
    draw: *near-edge
    set: *edge
    measures:
      farthest: {max: abs(truth.east), from: 25s}
      speed: {max: truth.speed, from: 25s}
    expect:
      - each: farthest < 1 and speed < 0.05

  objective 2, a blank bores it:
    config: *improved
    duration: 40s
    draw: {aside-north: {between: [-1m, 1m]}, aside-east: {between: [-1m, 1m]}}
    set: {sim.things.enclosure: {on: false}}
    measures:
      attention: {max: looking + engaged + interest + max(motor)}
    expect:
      - each: attention < 0.01

  objectives 3, 4 and 7, it comes to rest on the enclosure:
    config: *improved
    duration: 40s
    trials: 100
    measures: &resting
      distance: {max: truth.enclosure.distance, from: 30s}
      speed: {max: truth.speed, from: 30s}
      aroused-by: {final: interest}
      pleased: {final: satisfaction}
    expect:
      - {each: distance < 0.25 and speed < 0.02 and aroused-by > 0.6 and pleased > 0.9, at-least: 95 of 100}
      - each: not known(died)
    plots:
      coming to rest: {course: [truth.east - truth.enclosure.east, truth.north - truth.enclosure.north, satisfaction, frustration]}

  objective 7, posture cut:
    config: *improved
    duration: 40s
    set: {brain.engaged.inputs.0.gain: 0}
    measures: *resting
    expect:
      - {each: distance < 0.25 and speed < 0.02, at-most: 5%}

  objective 4, it is lured to every edge of its world:
    config: *improved
    duration: 60s
    trials: 100
    draw:
      towards: {between: [-180deg, 180deg]}
      pace: {between: [0.05m/s, 1m/s]}
      up: {is: $pace * cos($towards), unit: m/s}
      right: {is: $pace * sin($towards), unit: m/s}
    set: {sim.things.enclosure: {north: $ring-north, east: $ring-east, velocity: [$up, $right]}}
    measures:
      nearest: {min: truth.inside}
    expect:
      - each: not known(died)
      - {each: nearest < 2, at-least: 51%}

  objectives 5, 6, 8 and 9, it follows what it knows:
    config: *improved
    duration: 60s
    set: {sim.things.enclosure: {north: 0, east: 0}, sim.vehicle: {type: martian}}
    events:
      moved: {when: time > 20s, set: {sim.things.enclosure.north: $ring-north * 1.5, sim.things.enclosure.east: 2.5m}}
      back: {when: time > moved and truth.enclosure.distance < 0.25m}
    measures:
      pleased: {final: satisfaction, until: moved}
      let-down: {min: satisfaction, from: moved}
      frustrated: {max: frustration, from: moved}
      disappointed: {max: satisfied.off, from: moved}
      match: {final: s1.match}
      distance: {final: truth.enclosure.distance}
    expect:
      - each: distance < 0.25 and match > 0.95
      - each: pleased > 0.9 and let-down < 0.5 and frustrated > 0.2
      - each: disappointed > 0.03
      - overall: mean(back - moved) < 3.5s
    plots:
      following: {course: [truth.enclosure.distance, satisfaction, frustration, satisfied.off]}

  objective 8, recognition cut:
    config: *improved
    duration: 60s
    set: {sim.things.enclosure: {north: 0, east: 0}, sim.vehicle: {type: martian}, brain.attraction.inputs.0.gain: 0}
    events:
      moved: {when: time > 20s, set: {sim.things.enclosure.north: $ring-north * 1.5, sim.things.enclosure.east: 2.5m}}
      back: {when: time > moved and truth.enclosure.distance < 0.25m}
    expect:
      - overall: mean(back - moved) > 3.5s

  it withdraws on sight after one pain:
    config: *improved
    duration: 60s
    draw: &lure {ring-north: {between: [-1m, 1m]}, start: {between: [2m, 2.9m]}, again: {between: [2m, 2.9m]}}
    set: {sim.things.enclosure: {north: $ring-north, east: 5.5m}, sim.vehicle: {type: martian, east: $start}}
    events: &twice
      shown: {when: time > 35s, set: {sim.vehicle.east: $again, sim.vehicle.north: 0}}
    measures: &pains
      first: {max: pain, until: shown}
      second: {max: pain, from: shown + 100ms}
      ended: {final: truth.east}
    expect:
      - each: first > 0.3 and second == 0 and ended < 1.5 and not known(died)
    plots:
      two approaches: {course: [truth.east, pain, max(feared)]}

  with learning off it does not:
    config: *improved
    duration: 60s
    draw: *lure
    set: {sim.things.enclosure: {north: $ring-north, east: 5.5m}, sim.vehicle: {type: martian, east: $start}, brain.plastic.value: 0}
    events: *twice
    measures: *pains
    expect:
      - each: first > 0.3 and second > 0.3

  it learns a whole sequence of views:
    config: *improved
    duration: 40s
    trials: 1
    sweep: {way: [1, -1]}  # the second pass is the same, or backwards
    set: {sim.things.enclosure: {north: 0, east: -2.4m}, sim.vehicle: {type: martian}, brain.posture.inputs.0.gain: 0}
    events:
      first-pass: {when: time < 12s, repeat: true, set: {sim.things.enclosure.east: -2.4m + 0.4m/s * time}}
      hidden: {when: time > 12s, set: {sim.things.enclosure.on: false, brain.plastic.value: 0}}
      returned: {when: time > 23.9s, set: {sim.vehicle.east: 0}}
      second-pass: {when: time > 24s, repeat: true, set: {sim.things.enclosure.on: true, sim.things.enclosure.east: $way * (0.4m/s * (time - 24s) - 2.4m)}}
    measures:
      # The cosine between the recalled view and the present one.
      foreseen: {mean: sum(story.recalled * ocos.on) / sqrt(sum(story.recalled * story.recalled) * sum(ocos.on * ocos.on)), from: 26s, until: 35s}
    expect:
      - each: ($way > 0 and foreseen > 0.85) or ($way < 0 and foreseen < 0.6)
