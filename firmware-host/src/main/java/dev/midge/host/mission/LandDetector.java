package dev.midge.host.mission;

import dev.midge.host.sensor.Gps;

/** Finds that a vehicle which is to come down is on the ground, where its legs cannot show that. */
final class LandDetector {
    static final double LANDED_METRES = 1.5;
    private static final double LOW_METRES = 5;
    private static final double RESTING_SPEED = 1;

    /** A forced descent that has been low for so long has ended. */
    private static final long LOW_NANOS = 20_000_000_000L;

    /** Without a fix, it is down once the barometer has not fallen by so much for so long. Turning a climb round takes longer. */
    private static final double STEP_METRES = 1;

    private static final long LEVEL_NANOS = 8_000_000_000L;
    private static final long TURNING_NANOS = 20_000_000_000L;

    private double lowest = Double.NaN;
    private long dueNanos;
    private long highNanos;

    /** Whether a fix shows it low and at rest, as after a forced landing or before its take-off. */
    static boolean atRest(float[] fix) {
        return fix[Gps.HEIGHT] < LOW_METRES
                && Waypoint.length(fix[Gps.VELOCITY_NORTH], fix[Gps.VELOCITY_EAST]) < RESTING_SPEED;
    }

    /** Takes the barometer's altitude during a descent without a fix, and otherwise NaN. */
    boolean stoppedSinking(double altitude, long nowNanos) {
        if (Double.isNaN(lowest) || !(altitude > lowest - STEP_METRES)) {
            dueNanos = Math.max(dueNanos, nowNanos + (Double.isNaN(lowest) ? TURNING_NANOS : LEVEL_NANOS));
            lowest = altitude;
        }
        return !Double.isNaN(lowest) && nowNanos > dueNanos;
    }

    /** Takes the height by GPS during a forced descent, and otherwise NaN. One that errs never shows the ground. */
    boolean low(double height, long nowNanos) {
        highNanos = height < LOW_METRES ? highNanos : nowNanos;
        return height < LANDED_METRES || nowNanos - highNanos > LOW_NANOS;
    }
}
