package dev.midge.dft.signal;

/** Values over a shape, written by one element or sensor and read by any. The array is never replaced. */
public final class Signal {
    /** The time of a sensor that has not delivered yet. */
    public static final long NEVER = Long.MIN_VALUE;

    private final Shape shape;
    private final float[] values;
    private final long[] stamp;

    /** A signal of zeros whose time is kept in {@code stamp[0]}, which several signals may share. */
    public Signal(Shape shape, long[] stamp) {
        this.shape = shape;
        this.values = new float[shape.cells()];
        this.stamp = stamp;
    }

    /** Its axes. */
    public Shape shape() {
        return shape;
    }

    /** The live array, row-major. */
    public float[] values() {
        return values;
    }

    /** The value of a single number. */
    public float get() {
        return values[0];
    }

    /** Sets a single number. */
    public void set(float value) {
        values[0] = value;
    }

    /** When the values were valid: a sensor's sample time, or the tick's time for a computed signal. */
    public long stampNanos() {
        return stamp[0];
    }

    /** Marks a sensor's values as a new sample. */
    public void stamp(long validNanos) {
        stamp[0] = validNanos;
    }
}
