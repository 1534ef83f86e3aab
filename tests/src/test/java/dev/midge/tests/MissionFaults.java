package dev.midge.tests;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.fault.Injection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** One seeded mission with its wind and one or two faults. What they must be called follows from the schedule alone. */
final class MissionFaults {
    static final long SECOND = 1_000_000_000;
    private static final long FOR_EVER = 100_000 * SECOND;

    /** A ready vehicle, with the size of its missions, the seconds in which faults begin, and its strongest wind. */
    enum Craft {
        ROVER("rover-mission", "span: 20m, radii: [0.5m, 3m], gap: 6m", 40, 0),
        BLIMP("blimp-mission", "span: 25m, heights: [4m, 10m], radii: [1m, 3m], gap: 12m", 70, 0.4),
        ARDUCOPTER("copter-mission", "span: 60m, heights: [10m, 30m], radii: [2m, 10m], gap: 15m", 60, 8),
        PX4("copter-mission", "span: 60m, heights: [10m, 30m], radii: [2m, 10m], gap: 15m", 60, 8),
        WING("uav", "span: 800m, heights: [40m, 100m], radii: [10m, 40m], gap: 160m", 120, 5);

        final Tree.Keys config;
        final String mission;
        final int seconds;
        final double wind;

        Craft(String name, String mission, int seconds, double wind) {
            config = ConfigFile.load(Flights.config(name), List.of());
            this.mission = mission;
            this.seconds = seconds;
            this.wind = wind;
        }

        boolean copter() {
            return this == ARDUCOPTER || this == PX4;
        }
    }

    /** A fault. If the vehicle is under way from {@code from} to {@code due}, one of {@code names} must be reported. */
    record Cause(String kind, String part, long from, long due, long until, Set<Fault> names) {
        boolean lasts(double seconds) {
            return until - from > seconds * SECOND;
        }

        @Override
        public String toString() {
            return (kind + " " + part).trim() + " at " + from / SECOND + " s"
                    + (until == FOR_EVER ? "" : " to " + until / SECOND + " s");
        }
    }

    final Craft craft;
    final Vehicle vehicle;
    final List<Cause> causes = new ArrayList<>();
    private final Random random;
    private final List<String> keys = new ArrayList<>();
    private final List<String> injections = new ArrayList<>();
    private final List<BiConsumer<Inputs, VirtualClock>> meddlers = new ArrayList<>();
    private final Set<String> struck = new HashSet<>();
    private final Vehicle sound;
    private long bombNanos = FOR_EVER;

    MissionFaults(int seed, String... overrides) {
        random = new Random(new SplittableRandom(seed).nextLong());
        craft = Craft.values()[seed % Craft.values().length];
        double wind = craft.wind * random.nextDouble();
        double towards = 2 * Math.PI * random.nextDouble();
        keys.addAll(List.of(
                "seed=" + seed,
                "sim.mission={waypoints: 3, obstacles: 0, " + craft.mission + "}",
                String.format(
                        Locale.ROOT,
                        "sim.wind=[%.3fm/s, %.3fm/s, 0]",
                        wind * StrictMath.cos(towards),
                        wind * StrictMath.sin(towards)),
                String.format(Locale.ROOT, "sim.gusts=%.3fm/s", wind / 8),
                "sensors.battery={type: battery, low: 7V}"));
        if (craft.copter()) {
            keys.add("sim.vehicle.autopilot=" + (craft == Craft.PX4 ? "px4" : "ardupilot"));
        } else {
            keys.addAll(List.of("sensors.sticks=sticks", "sim.sensors.sticks.script=[{at: 0, switch: auto}]"));
        }
        sound = Vehicle.read(ConfigFile.override(craft.config, keys));
        for (int count = random.nextInt(4) == 0 ? 2 : 1; count > 0; count--) {
            long from = time(craft.copter() ? 12 : 3, craft.seconds);
            long until = random.nextBoolean() ? FOR_EVER : from + time(1, 30);
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> ofASensor(from, until);
                case 3 -> ofTheBattery(from);
                case 4 -> ofTheLoop(from);
                case 5 -> ofTheBrain(from);
                case 6 -> ofTheBoard(from, until);
                default -> {
                    if (craft.copter()) {
                        ofTheAutopilot(from, until);
                    } else if (random.nextBoolean()) {
                        ofThePilot(from);
                    } else {
                        ofAMotor(from);
                    }
                }
            }
        }
        keys.add("sim.faults=" + injections);
        keys.addAll(List.of(overrides));
        vehicle = Vehicle.read(ConfigFile.override(craft.config, keys), Bomb.among(bombNanos, FOR_EVER));
    }

    /** After the world has given a tick its samples. */
    void meddle(Inputs inputs, VirtualClock clock) {
        meddlers.forEach(meddler -> meddler.accept(inputs, clock));
    }

    private void ofASensor(long from, long until) {
        List<Sensor> measuring = sound.sensors().stream()
                .filter(each -> !each.internal() && !each.type().equals(SensorType.FLIGHT))
                .toList();
        Sensor sensor = measuring.get(random.nextInt(measuring.size()));
        String name = sensor.name();
        if (!struck.add(name)) {
            return;
        }
        Fault stale = name.equals("sticks") ? Fault.STICKS_LOST : Fault.STALE_SENSOR;
        long due = from + sensor.maxAgeNanos() + SECOND;
        // Sticks and a voltage may rightly keep their values.
        switch (random.nextInt(Set.of("sticks", "battery").contains(name) ? 2 : 5)) {
            case 0 -> inject(cause("off", name, from, due, until, stale), "");
            case 1 -> {
                int index = sound.sensors().indexOf(sensor);
                cause("nonsense", name, from, due, until, stale);
                meddlers.add((inputs, clock) -> {
                    long measured = inputs.sample(index).validNanos();
                    if (measured >= from && measured < until) {
                        inputs.sample(index).values()[0] = Float.NaN;
                        inputs.batch(index).clear();
                    }
                });
            }
            case 2 ->
                inject(
                        cause(
                                "stuck",
                                name,
                                from,
                                from + 60 * SECOND,
                                until,
                                Fault.FROZEN_SENSOR,
                                Fault.NO_EFFECT,
                                Fault.NO_PROGRESS),
                        "");
            case 3 ->
                inject(
                        cause(
                                "late",
                                name,
                                from,
                                sensor.maxAgeNanos() < 1.5 * SECOND && !craft.copter() ? due : FOR_EVER,
                                until,
                                stale),
                        "2s");
            default -> inject(cause("wrong", name, from, FOR_EVER, until), "" + (float) (3 * random.nextGaussian()));
        }
    }

    private void ofTheBattery(long from) {
        if (struck.add("battery")) {
            boolean empty = random.nextBoolean();
            cause(
                    empty ? "empty" : "low",
                    "battery",
                    from,
                    from + 3 * SECOND,
                    FOR_EVER,
                    empty ? Fault.EMPTY_BATTERY : Fault.LOW_BATTERY);
            keys.add("sensors.battery.empty=" + (empty ? "6.5V" : "3V"));
            injections.add("{kind: wrong, of: battery, from: " + from / 1_000_000 + "ms, amount: -3}");
        }
    }

    private void ofTheLoop(long from) {
        if (!struck.add("loop")) {
            return;
        }
        int which = random.nextInt(3);
        long pause = which == 0 ? 2 * sound.stepNanos() : which == 1 ? time(0.2, 0.9) : time(1.1, 3);
        int[] left = {which == 0 ? 40 : 1};
        meddlers.add((inputs, clock) -> {
            if (inputs.timeNanos() >= from && left[0]-- > 0) {
                clock.sleepUntil(clock.nanos() + pause);
            }
        });
        Fault fault =
                List.of(Fault.OVERRUNS, Fault.LOOP_STALL, Fault.LOOP_FREEZE).get(which);
        cause(Param.word(fault), "", from, from + 4 * SECOND, from + 4 * SECOND, fault);
    }

    private void ofTheBrain(long from) {
        if (struck.add("brain")) {
            // The brain's time counts its steps, and so falls behind when slots are missed.
            bombNanos = from;
            keys.add("brain.bomb=bomb");
            cause("broken", "brain", from, from + 5 * SECOND, FOR_EVER, Fault.BRAIN_EXCEPTION);
        }
    }

    private void ofTheBoard(long from, long until) {
        Fault fault = List.of(Fault.OUTPUT_FAILURE, Fault.GUARD_LOST, Fault.GROUND_STATION_LOST, Fault.THREAD_FAILURE)
                .get(random.nextInt(4));
        meddlers.add(
                (inputs, clock) -> inputs.alarm(fault.when(inputs.timeNanos() >= from && inputs.timeNanos() < until)));
        cause(Param.word(fault), "", from, from + 4 * SECOND, until, fault);
    }

    /** The pilot takes over for a gentle turn, and then hands back; or, on the ground, may also stop it. */
    private void ofThePilot(long from) {
        if (struck.add("pilot")) {
            long until = from + time(2, 8);
            boolean stops = craft == Craft.ROVER && random.nextBoolean();
            cause("manual", "", from, FOR_EVER, until);
            if (stops) {
                cause("pilot-stop", "", until, until + SECOND, FOR_EVER, Fault.PILOT_STOP);
            }
            keys.add(
                    "sim.sensors.sticks.script=[{at: 0, switch: auto}, {at: %dms, switch: manual, throttle: 0.3, roll: %s}, {at: %dms, switch: %s, throttle: 0, roll: 0}]"
                            .formatted(
                                    from / 1_000_000,
                                    (float) random.nextDouble(-0.3, 0.3),
                                    until / 1_000_000,
                                    stops ? "stop" : "auto"));
        }
    }

    /** A vehicle that finishes its mission in spite of a motor has nothing to report. */
    private void ofAMotor(long from) {
        String name =
                sound.outputs().get(random.nextInt(sound.outputs().size())).name();
        if (struck.add(name)) {
            boolean dead = random.nextBoolean();
            cause(
                    dead ? "dead" : "weak",
                    name,
                    from,
                    FOR_EVER,
                    FOR_EVER,
                    Fault.NO_EFFECT,
                    Fault.NO_PROGRESS,
                    Fault.OUTPUT_PINNED);
            injections.add("{kind: weak, of: " + name + ", from: " + from / 1_000_000 + "ms, amount: " + (dead ? 0 : 70)
                    + "%}");
        }
    }

    private void ofTheAutopilot(long from, long until) {
        String link = Injection.AUTOPILOT;
        if (!struck.add(link)) {
            return;
        }
        switch (random.nextInt(6)) {
            case 0 -> inject(cause("takeover", link, from, from + 2 * SECOND, FOR_EVER, Fault.TAKEOVER), "");
            case 1 -> inject(cause("loss", link, from, from + 5 * SECOND, until, Fault.AUTOPILOT_LOST), "100%");
            case 2 -> inject(cause("deaf", link, from, from + 5 * SECOND, until, Fault.AUTOPILOT_LOST), "");
            case 3 -> inject(cause("corruption", link, from, FOR_EVER, until), random.nextInt(50) + "%");
            case 4 -> inject(cause("delay", link, from, FOR_EVER, until), random.nextInt(1000) + "ms");
            default -> {
                keys.add("sim.vehicle.fence=" + (10 + random.nextInt(30)) + "m");
                cause("fence", link, 0, FOR_EVER, FOR_EVER, Fault.NO_EFFECT, Fault.NO_PROGRESS);
            }
        }
    }

    private Cause cause(String kind, String part, long from, long due, long until, Fault... names) {
        Cause cause = new Cause(kind, part, from, due, until, Set.of(names));
        causes.add(cause);
        return cause;
    }

    private void inject(Cause cause, String amount) {
        injections.add(
                "{kind: " + cause.kind + ", of: " + cause.part + ", from: " + cause.from / 1_000_000 + "ms, until: "
                        + cause.until / 1_000_000 + "ms" + (amount.isEmpty() ? "" : ", amount: " + amount) + "}");
    }

    /** In whole milliseconds. */
    private long time(double leastSeconds, double mostSeconds) {
        return Math.round(random.nextDouble(leastSeconds, mostSeconds) * 1000) * 1_000_000;
    }

    @Override
    public String toString() {
        return craft + " " + causes;
    }
}
