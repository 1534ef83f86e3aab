package dev.midge.host.safety;

import dev.midge.dft.engine.State;
import dev.midge.dft.signal.Signal;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.List;

/** Finds the faults that a tick's inputs show. */
public final class Monitor {
    /** A loop that stands still for longer has its outputs made safe by the watchdog. */
    public static final long STALL_NANOS = 120_000_000;

    /** So many of the last 64 ticks must follow a missed slot to make a fault. One long stall counts once. */
    static final int LATE_TICKS_FOR_FAULT = 16;

    private static final long FREEZE_NANOS = 1_000_000_000;

    private final long stepNanos;
    private final Watch[] watches;

    /** One bit for each of the last 64 ticks: whether it followed a missed slot. */
    private final long[] lateTicks;

    /** For a vehicle's sensors. */
    public Monitor(List<Sensor> sensors, long stepNanos, State state) {
        this.stepNanos = stepNanos;
        watches = sensors.stream().map(sensor -> new Watch(sensor, state)).toArray(Watch[]::new);
        lateTicks = state.keep(new long[1]);
    }

    /** Starts a tick's findings with the loop's faults and the world's alarms. */
    public void checkLoop(int skippedSlots, int alarms, FaultReport into) {
        lateTicks[0] = lateTicks[0] << 1 | (skippedSlots > 0 ? 1 : 0);
        long stoodStill = skippedSlots * stepNanos;
        into.element = -1;
        into.lateTicks = Long.bitCount(lateTicks[0]);
        into.faults = (alarms & Fault.ALARMS)
                | Fault.OVERRUNS.when(into.lateTicks >= LATE_TICKS_FOR_FAULT)
                | Fault.LOOP_STALL.when(stoodStill >= STALL_NANOS)
                | Fault.LOOP_FREEZE.when(stoodStill >= FREEZE_NANOS);
    }

    /** Adds one sensor's faults. {@code changed} says that its values differ from those of the tick before. */
    public void checkSensor(int sensor, Sample sample, boolean changed, long nowNanos, FaultReport into) {
        Watch watch = watches[sensor];
        boolean ever = sample.validNanos() != Signal.NEVER;
        float reading = sample.values()[0];
        if (changed || watch.changedNanos[0] == Signal.NEVER) {
            watch.changedNanos[0] = sample.validNanos();
        }
        // A battery that has never been seen to be good is low at once, so that it cannot be armed on.
        if (reading >= watch.lowVolts) {
            watch.goodNanos[0] = nowNanos;
        }
        into.agesNanos[sensor] = ever ? nowNanos - sample.validNanos() : Long.MAX_VALUE;
        into.unchangedNanos[sensor] = sample.validNanos() - watch.changedNanos[0];
        into.readings[sensor] = reading;
        into.sensorFaults[sensor] = Fault.STALE_SENSOR.when(into.agesNanos[sensor] > watch.maxAgeNanos)
                | Fault.FROZEN_SENSOR.when(into.unchangedNanos[sensor] > watch.frozenNanos)
                | Fault.LOW_BATTERY.when(ever && watch.battery && watch.goodNanos[0] < nowNanos - watch.lowNanos)
                | Fault.STOP_SWITCH.when(watch.stopSwitch && reading != 0);
        into.faults |= into.sensorFaults[sensor];
    }

    private static final class Watch {
        final long maxAgeNanos;
        final long frozenNanos;
        final boolean stopSwitch;
        final boolean battery;
        final float lowVolts;
        final long lowNanos;
        final long[] changedNanos;
        final long[] goodNanos;

        Watch(Sensor sensor, State state) {
            maxAgeNanos = sensor.maxAgeNanos();
            frozenNanos = sensor.frozenAfterNanos();
            stopSwitch = sensor.type().equals(SensorType.STOP_SWITCH);
            battery = sensor.type().equals(SensorType.BATTERY);
            lowVolts = sensor.settings().find(SensorType.LOW).orElse(0.0).floatValue();
            lowNanos = sensor.settings().find(SensorType.LOW_FOR).orElse(0L);
            changedNanos = state.keep(new long[] {Signal.NEVER});
            goodNanos = state.keep(new long[] {Signal.NEVER});
        }
    }
}
