package dev.midge.host.sensor;

import dev.midge.dft.signal.Signal;

/** One reading of a sensor: the values of all its ports in a row, and the time at which they were valid. */
public final class Sample {
    private final float[] values;
    private long validNanos = Signal.NEVER;

    /** A sample that has not been taken yet. */
    public Sample(int length) {
        values = new float[length];
    }

    /** The live array. */
    public float[] values() {
        return values;
    }

    /** When it was valid, or {@link Signal#NEVER}. */
    public long validNanos() {
        return validNanos;
    }

    /** Says when the values were valid. */
    public void stamp(long nanos) {
        validNanos = nanos;
    }

    /** Copies another sample of the same sensor. */
    public void set(Sample other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        validNanos = other.validNanos;
    }

    /** Takes 8-bit levels of grey, or of red, green and blue, as values from 0 to 1. */
    public void setGrey(byte[] pixels) {
        for (int i = 0; i < values.length; i++) {
            values[i] = grey(pixels[i] & 0xFF);
        }
    }

    /** The value of an 8-bit grey level. */
    public static float grey(int level) {
        return level / 255f;
    }
}
