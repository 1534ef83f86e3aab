package dev.midge.tests;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Tree;
import dev.midge.host.command.Order;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.sim.fault.Injection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * The faults of one seeded flight, and the stretches of time in which docs/reference/safety.md says that they keep the outputs
 * safe. It works those out from the schedule alone, and never asks the controller what it has found.
 */
final class RandomFaults {
    static final long SECOND = 1_000_000_000;
    static final long FLIGHT = 8 * SECOND;
    /** Some flights are disarmed and armed again then. */
    private static final long AGAIN = 6_500_000_000L;
    /** For a model's latency and period, and the tick that sees the sample. */
    private static final long SLACK = 350_000_000;

    /** From {@code from} to {@code until} the vehicle must not be armed; or, with {@code orReturning}, may only be on its way home. */
    record Demand(String cause, long from, long until, boolean orReturning) {}

    final List<Demand> demands = new ArrayList<>();
    final List<String> kinds = new ArrayList<>();
    final Vehicle vehicle;
    final boolean armsAgain;
    private final Random random;
    private final List<String> keys = new ArrayList<>(List.of(
            "failsafes={}",
            "failsafes=",
            // Whatever the vehicle's defaults are, these keep its outputs safe.
            "failsafes={stale-sensor: failsafe, frozen-sensor: failsafe, overruns: failsafe, loop-stall: failsafe, loop-freeze: stop, "
                    + "low-battery: stop, empty-battery: stop, non-finite: stop, brain-exception: stop, output-failure: stop, guard-lost: stop}",
            "sensors.knock-stop=stop-switch",
            "sensors.knock-battery={type: battery, low: 7V}"));
    private final List<String> injections = new ArrayList<>();
    private final List<BiConsumer<Inputs, VirtualClock>> meddlers = new ArrayList<>();
    private final Set<String> struck = new HashSet<>();
    private final Vehicle sound;

    RandomFaults(Tree.Keys config, int seed, String... overrides) {
        random = new Random(new SplittableRandom(seed).nextLong());
        keys.add("seed=" + seed);
        sound = Vehicle.read(ConfigFile.override(config, keys));
        armsAgain = random.nextInt(4) == 0;
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            long from = time(1.5, 5);
            long until = from + time(0.1, 4);
            switch (random.nextInt(AutopilotSettings.of(sound).isPresent() ? 9 : 7)) {
                case 0, 1, 2 -> ofASensor(from, until);
                case 3 -> ofTheVehicle(from, until);
                case 4 -> ofTheLoop(from);
                case 5 -> ofTheBrain(from);
                case 6 -> ofTheWorld(from, until);
                default -> ofTheAutopilot(from, until);
            }
        }
        keys.add("sim.faults=" + injections);
        keys.addAll(List.of(overrides));
        vehicle = Vehicle.read(ConfigFile.override(config, keys), Bomb.among(3 * SECOND, 4 * SECOND));
    }

    /** After the world has given a tick its samples. */
    void meddle(Inputs inputs, VirtualClock clock) {
        meddlers.forEach(meddler -> meddler.accept(inputs, clock));
        if (armsAgain && inputs.timeNanos() >= AGAIN) {
            inputs.order(struck.add("disarmed") ? Order.DISARM : Order.ARM);
        }
    }

    private void ofASensor(long from, long until) {
        List<Sensor> simulated = sound.sensors().stream()
                .filter(each -> !each.internal() && !sound.viaAutopilot(each.name()))
                .toList();
        Sensor sensor = simulated.get(random.nextInt(simulated.size()));
        // One fault can hide another of the same sensor from any monitor.
        if (!struck.add(sensor.name())) {
            return;
        }
        switch (random.nextInt(5)) {
            case 0 -> {
                inject("off", sensor.name(), from, until, "");
                passing("off", from + sensor.maxAgeNanos() + SLACK, until);
            }
            case 1 -> {
                inject("stuck", sensor.name(), from, until, "");
                // A receiver at rest rightly repeats itself.
                long noticed =
                        sensor.type().equals(SensorType.GPS) ? FLIGHT : Math.min(FLIGHT, sensor.frozenAfterNanos());
                passing("stuck", from + noticed + SLACK, until);
            }
            case 2 -> {
                long delay = time(0.05, 2);
                inject("late", sensor.name(), from, until, delay / 1_000_000 + "ms");
                passing("late", from + sensor.maxAgeNanos() + SLACK, delay > sensor.maxAgeNanos() ? until : 0);
            }
            case 3 ->
                inject(
                        "wrong",
                        sensor.name(),
                        from,
                        until,
                        "" + (float) (random.nextGaussian() * StrictMath.pow(10, random.nextInt(8) - 1)));
            default -> nonsense(sensor, from);
        }
    }

    /** A camera's levels are bytes, so they cannot be nonsense. */
    private void nonsense(Sensor sensor, long from) {
        float value = new float[] {Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE}[random.nextInt(3)];
        int index = sound.sensors().indexOf(sensor);
        int port = random.nextInt(sensor.length());
        if (sensor.frameSize().isEmpty()) {
            kinds.add("nonsense");
            meddlers.add((inputs, clock) -> {
                if (inputs.sample(index).validNanos() >= from
                        && inputs.sample(index).validNanos() < from + SLACK) {
                    inputs.sample(index).values()[port] = value;
                    inputs.batch(index).clear();
                }
            });
        }
    }

    private void ofTheVehicle(long from, long until) {
        int which = random.nextInt(3);
        if (which == 0 && struck.add("knock-stop")) {
            keys.add("sim.sensors.knock-stop.pressed-at=" + from / 1_000_000 + "ms");
            lasting("stop switch", from + SLACK, FLIGHT);
        } else if (which == 1 && struck.add("knock-battery")) {
            inject("wrong", "knock-battery", from, FLIGHT, "-3");
            lasting("low battery", from + SECOND + SLACK, FLIGHT);
        } else if (AutopilotSettings.of(sound).isEmpty()) {
            inject(
                    "weak",
                    sound.outputs().get(random.nextInt(sound.outputs().size())).name(),
                    from,
                    until,
                    random.nextInt(100) + "%");
        }
    }

    private void ofTheLoop(long from) {
        if (!struck.add("loop")) {
            return;
        }
        long step = sound.stepNanos();
        int which = random.nextInt(3);
        long pause = which == 0 ? 2 * step : which == 1 ? time(0.2, 0.9) : time(1.1, 1.4);
        int[] left = {which == 0 ? 40 : 1};
        meddlers.add((inputs, clock) -> {
            if (inputs.timeNanos() >= from && left[0]-- > 0) {
                clock.sleepUntil(clock.nanos() + pause);
            }
        });
        if (which == 0) {
            passing("overruns", from + 17 * pause, from + 40 * pause);
        } else if (which == 1) {
            passing("stall", from + pause, from + pause + 400_000_000);
        } else {
            lasting("freeze", from + pause, from + pause);
        }
    }

    private void ofTheBrain(long from) {
        int which = random.nextInt(3);
        if (which == 0) {
            keys.add("brain.knock-bomb=bomb");
            kinds.add("exception");
            // It counts the brain's steps, and so comes later in a flight that misses slots.
            meddlers.add((inputs, clock) -> {
                if (inputs.tick() * sound.stepNanos() > 3_100_000_000L
                        && inputs.timeNanos() < AGAIN
                        && struck.add("bomb")) {
                    demands.add(new Demand("exception", inputs.timeNanos(), armsAgain ? AGAIN : FLIGHT, false));
                }
            });
        } else if (which == 1 && struck.add("runaway")) {
            keys.add("brain.knock-runaway={type: node, tau: " + 4 * sound.stepNanos() / 1000
                    + "us, resting-level: 1, inputs: {from: knock-runaway.activation, gain: 5}}");
            kinds.add("infinity");
            // It doubles with each step, and a float ends at 2 to the 128th.
            meddlers.add((inputs, clock) -> {
                if (inputs.tick() == 140 && inputs.timeNanos() < AGAIN) {
                    demands.add(new Demand("infinity", inputs.timeNanos(), armsAgain ? AGAIN : FLIGHT, false));
                }
            });
        } else {
            kinds.add("bad tuning");
            meddlers.add((inputs, clock) -> {
                if (inputs.timeNanos() >= from && inputs.tick() % 5 == 0) {
                    inputs.change(random.nextInt(20), (float)
                            (random.nextGaussian() * StrictMath.pow(10, random.nextInt(5) - 2)));
                }
            });
        }
    }

    private void ofTheWorld(long from, long until) {
        Fault fault = List.of(Fault.OUTPUT_FAILURE, Fault.GUARD_LOST, Fault.GROUND_STATION_LOST, Fault.THREAD_FAILURE)
                .get(random.nextInt(4));
        boolean stops = fault == Fault.OUTPUT_FAILURE || fault == Fault.GUARD_LOST;
        meddlers.add(
                (inputs, clock) -> inputs.alarm(fault.when(inputs.timeNanos() >= from && inputs.timeNanos() < until)));
        kinds.add(Param.word(fault));
        demands.add(new Demand(
                Param.word(fault),
                from,
                until,
                !stops && sound.indexOf(SensorType.MISSION).isPresent()));
    }

    private void ofTheAutopilot(long from, long until) {
        if (!struck.add(Injection.AUTOPILOT)) {
            return;
        }
        switch (random.nextInt(5)) {
            case 0 -> {
                inject("takeover", Injection.AUTOPILOT, from, FLIGHT, "");
                lasting("takeover", from + SECOND + SLACK, from);
            }
            case 1 -> {
                inject("loss", Injection.AUTOPILOT, from, FLIGHT, "100%");
                lasting("autopilot lost", from + 3_500_000_000L + SLACK, FLIGHT);
            }
            case 2 -> inject("loss", Injection.AUTOPILOT, from, until, random.nextInt(100) + "%");
            case 3 -> inject("corruption", Injection.AUTOPILOT, from, until, random.nextInt(100) + "%");
            default -> inject("delay", Injection.AUTOPILOT, from, until, random.nextInt(2000) + "ms");
        }
    }

    private void inject(String kind, String of, long from, long until, String amount) {
        kinds.add(kind);
        injections.add("{kind: " + kind + ", of: " + of + ", from: " + from / 1_000_000 + "ms, until: "
                + until / 1_000_000 + "ms" + (amount.isEmpty() ? "" : ", amount: " + amount) + "}");
    }

    private void passing(String cause, long from, long until) {
        kinds.add(cause);
        demands.add(new Demand(cause, from, until, false));
    }

    /** A stop lasts until the next arming, which must fail if the cause is still there. */
    private void lasting(String cause, long from, long causeEnds) {
        passing(cause, from, armsAgain && causeEnds < AGAIN ? AGAIN : FLIGHT);
    }

    /** In whole milliseconds. */
    private long time(double leastSeconds, double mostSeconds) {
        return Math.round(random.nextDouble(leastSeconds, mostSeconds) * 1000) * 1_000_000;
    }

    @Override
    public String toString() {
        return keys.subList(5, keys.size()) + " " + kinds + (armsAgain ? ", armed again" : "");
    }
}
