package dev.midge.host.safety;

import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.State;
import dev.midge.dft.signal.Signal;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Sticks;
import java.util.List;

/** Finds the faults that a tick's inputs show. */
public final class Monitor {
    /** A loop that stands still for longer has its outputs made safe by the watchdog. */
    public static final long STALL_NANOS = 120_000_000;

    /** So many of the last 64 ticks must follow a missed slot to make a fault. One long stall counts once. */
    static final int LATE_TICKS_FOR_FAULT = 16;

    private static final float RESTING_SPEED = 0.3f;
    private static final long FREEZE_NANOS = 1_000_000_000;

    private final long stepNanos;
    private final Watch[] watches;

    /** One bit for each of the last 64 ticks: whether it followed a missed slot. */
    private final long[] lateTicks;

    /** For a vehicle's sensors. */
    public Monitor(List<Sensor> sensors, long stepNanos, Rules rules, State state, State added) {
        this.stepNanos = stepNanos;
        watches = sensors.stream()
                .map(sensor -> new Watch(sensor, rules, state, added))
                .toArray(Watch[]::new);
        lateTicks = state.keep(new long[1]);
    }

    /** Starts a tick's findings with the loop's faults and the world's alarms. */
    public void checkLoop(int skippedSlots, int alarms, FaultReport into) {
        lateTicks[0] = lateTicks[0] << 1 | (skippedSlots > 0 ? 1 : 0);
        long stoodStill = skippedSlots * stepNanos;

        into.lateTicks = Long.bitCount(lateTicks[0]);
        into.faults = (alarms & Fault.ALARMS)
                | Fault.OVERRUNS.when(into.lateTicks >= LATE_TICKS_FOR_FAULT)
                | Fault.LOOP_STALL.when(stoodStill >= STALL_NANOS)
                | Fault.LOOP_FREEZE.when(stoodStill >= FREEZE_NANOS);
    }

    /** Adds one sensor's faults, from its ports. {@code changed} says that they differ from those of the tick before. */
    public void checkSensor(int sensor, Signal[] ports, boolean changed, long nowNanos, FaultReport into) {
        Watch watch = watches[sensor];
        long validNanos = ports[0].stampNanos();
        boolean ever = validNanos != Signal.NEVER;
        float reading = ports[0].get();
        // At rest, receivers repeat their position on purpose.
        boolean resting = watch.gps
                && Math.abs(ports[Gps.VELOCITY_NORTH].get()) + Math.abs(ports[Gps.VELOCITY_EAST].get()) < RESTING_SPEED;
        if (changed || resting || watch.changedNanos[0] == Signal.NEVER) {
            watch.changedNanos[0] = validNanos;
        }
        // A battery that has never been seen to be good is low at once, so that it cannot be armed on.
        watch.goodNanos[0] = reading >= watch.lowVolts ? nowNanos : watch.goodNanos[0];
        watch.notEmptyNanos[0] = reading < watch.emptyVolts ? watch.notEmptyNanos[0] : nowNanos;
        into.agesNanos[sensor] = ever ? nowNanos - validNanos : Long.MAX_VALUE;
        into.unchangedNanos[sensor] = validNanos - watch.changedNanos[0];
        into.readings[sensor] = reading;
        into.sensorFaults[sensor] = Fault.STALE_SENSOR.when(into.agesNanos[sensor] > watch.maxAgeNanos)
                | Fault.FROZEN_SENSOR.when(into.unchangedNanos[sensor] > watch.frozenNanos)
                | Fault.LOW_BATTERY.when(ever && watch.battery && watch.goodNanos[0] < nowNanos - watch.lowNanos)
                | Fault.EMPTY_BATTERY.when(ever && watch.battery && watch.notEmptyNanos[0] < nowNanos - watch.lowNanos)
                | Fault.STOP_SWITCH.when(watch.stopSwitch && reading != 0);
        // Sticks have faults of their own.
        into.faults |= watch.sticks ? 0 : into.sensorFaults[sensor];
    }

    /** The voltage below which a battery is empty. */
    static double emptyVolts(Settings battery) {
        return battery.find(SensorType.EMPTY)
                .orElse(0.94 * battery.find(SensorType.LOW).orElse(0.0));
    }

    private static final class Watch {
        final long maxAgeNanos;
        final long frozenNanos;
        final boolean stopSwitch;
        final boolean battery;
        final boolean gps;
        final boolean sticks;
        final float lowVolts;
        final float emptyVolts;
        final long[] notEmptyNanos;
        final long lowNanos;
        final long[] changedNanos;
        final long[] goodNanos;

        Watch(Sensor sensor, Rules rules, State state, State added) {
            boolean old = rules == Rules.FORMAT_1;
            boolean receiver = sensor.type().equals(SensorType.GPS);
            gps = receiver && !old;
            sticks = sensor.type().equals(Sticks.TYPE);
            emptyVolts = old ? Float.NEGATIVE_INFINITY : (float) emptyVolts(sensor.settings());
            notEmptyNanos = added.keep(new long[] {Signal.NEVER});
            maxAgeNanos = sensor.maxAgeNanos();
            frozenNanos = receiver && old ? Long.MAX_VALUE : sensor.frozenAfterNanos();
            stopSwitch = sensor.type().equals(SensorType.STOP_SWITCH);
            battery = sensor.type().equals(SensorType.BATTERY);
            lowVolts = sensor.settings().find(SensorType.LOW).orElse(0.0).floatValue();
            lowNanos = sensor.settings().find(SensorType.LOW_FOR).orElse(0L);
            changedNanos = state.keep(new long[] {Signal.NEVER});
            goodNanos = state.keep(new long[] {Signal.NEVER});
        }
    }
}
