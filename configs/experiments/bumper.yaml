# An hour in a room of 2 x 2 m with one obstacle. The rover must bump less, and still get about.
format: 1
config: ../bumper.yaml
duration: 1h
trials: 20
measures:
  first-bumps: {count: bumped > 0.5, until: 5min}
  last-bumps: {count: bumped > 0.5, from: 55min}
  first-speed: {mean: truth.speed, until: 5min, unit: m/s}
  last-speed: {mean: truth.speed, from: 55min, unit: m/s}
  places: {final: sum(places.learned * places.learned) / 100, from: 3599.9s}
cases:
  learning:
    expect:
      - overall: sum(last-bumps) <= sum(first-bumps) / 2
      # Spinning on the spot would not do.
      - overall: mean(last-speed) > 0.7 * mean(first-speed)
  learning off:
    set: {brain.plastic.value: 0}
    expect:
      - overall: sum(last-bumps) > 0.8 * sum(first-bumps)
