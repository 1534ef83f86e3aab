# Kaygusuz's three pilots, rebuilt.
format: 1
include: [parts/hold.yaml]
sweep:
  height: [500ft, 1500ft, 2750ft, 8000ft, 19750ft]
cases:
  level:
    config: ../kaygusuz/level.yaml
    expect:
      - each: worst < 60ft
  level, decision cut:
    config: ../kaygusuz/level.yaml
    sweep: {height: [1000ft]}
    trials: 3
    set: {groups.channel.brain.motor.inputs.0.gain: 0}
    expect:
      - each: worst > 60ft
  avoiding:
    config: ../kaygusuz/avoid.yaml
    sweep: {height: [5000ft]}
    trials: 10
    duration: 150s
    draw: {east: {between: [-80m, 80m]}}
    set: {sim.things.tower.east: $east}
    measures:
      clearance: {min: truth.clearance, unit: m}
      returned: {final: truth.off-line, unit: m}
    expect:
      - each: clearance > 50m and returned < 50m
  avoiding, view cut:
    config: ../kaygusuz/avoid.yaml
    sweep: {height: [5000ft]}
    trials: 3
    duration: 80s
    set: {brain.view.inputs.0.gain: 0}
    measures:
      contacts: {final: truth.contacts}
    expect:
      - each: contacts > 0
  by height:
    config: ../kaygusuz/height.yaml
    set: {sim.things.tower.on: false}
    expect:
      - each: worst < 100ft and ($height < 19000ft or typical > 17ft) and ($height > 3000ft or typical < 17ft)
    plots:
      error: {measure: typical, against: $height / 1ft, unit: ft}
