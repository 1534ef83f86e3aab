package dev.midge.actuators.motor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;

/** What every device does to a command before it becomes a pulse. The result is always from -1 to 1. */
public final class Shaping {
    /** The {@code reverse} key. */
    public static final Param<Boolean> REVERSE =
            Param.flag("reverse", "Swaps the two directions.").orElse("false");

    /** The {@code dead-band} key. */
    public static final Param<Double> DEAD_BAND = Param.number(
                    "dead-band", "0%", "90%", "The share of the range in which it does not move; commands skip it.")
            .orElse("0");

    static final Param<Double> TRIM = Param.number(
                    "trim", "-50%", "50%", "Makes a motor stronger or weaker, with rest unchanged; shifts a servo.")
            .orElse("0");

    /** Smaller commands mean rest, so that noise about 0 does not throw a motor across its dead band. */
    private static final float REST = 0.01f;

    private final float gain;
    private final float offset;
    private final float deadBand;

    Shaping(Settings settings, boolean trimShifts) {
        float trim = settings.get(TRIM).floatValue();
        gain = (settings.get(REVERSE) ? -1 : 1) * (trimShifts ? 1 : 1 + trim);
        offset = trimShifts ? trim : 0;
        deadBand = settings.get(DEAD_BAND).floatValue();
    }

    float apply(float command) {
        float shaped = Float.isNaN(command) ? 0 : gain * command;
        if (deadBand > 0) {
            shaped = Math.abs(command) >= REST ? Math.copySign(deadBand, shaped) + (1 - deadBand) * shaped : 0;
        }
        return Math.max(-1, Math.min(1, shaped + offset));
    }
}
