package dev.midge.dft.engine;

import org.jspecify.annotations.Nullable;

/** The current value of a tunable parameter, always within its range. */
public final class Knob {
    private final float[] value;
    private final float least;
    private final float most;

    @Nullable
    Knob below;

    @Nullable
    Knob above;

    Knob(float[] value, double least, double most) {
        this.value = value;
        this.least = (float) least;
        this.most = (float) most;
    }

    /** A knob that never turns. */
    public static Knob fixed(float value) {
        return new Knob(new float[] {value}, value, value);
    }

    /** The value now. A driving signal's NaN passes through, for the guard to see. */
    public float get() {
        float now = value[0];
        return now < least ? least : now > most ? most : now;
    }

    boolean accepts(float newValue) {
        return inRange(newValue)
                && (below == null || newValue >= below.get())
                && (above == null || newValue <= above.get());
    }

    private boolean inRange(float newValue) {
        return newValue >= least && newValue <= most;
    }

    boolean set(float newValue) {
        boolean inRange = inRange(newValue);
        if (inRange) {
            value[0] = newValue;
        }
        return inRange;
    }
}
