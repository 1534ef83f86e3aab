package dev.midge.dft.kernel;

import dev.midge.dft.math.Exp;

/**
 * Operations on the first {@code count} values of float arrays. Every implementation rounds in the same places, so one
 * can replace another between any two calls.
 */
public abstract class Kernels {
    /** Sums keep this many partial sums, whatever the vector width. */
    static final int PARTIAL_SUMS = 16;

    /** How many values past its end a convolution may read and overwrite. */
    static final int SLACK = 64;

    Kernels() {}

    /** The kernels that run on any JVM. */
    public static Kernels plain() {
        return PlainKernels.INSTANCE;
    }

    /** What {@link #logistic} gives for one value. */
    public static float logisticOf(float u, float beta) {
        return Math.max(1 / (Exp.of(u * -beta) + 1) - Exp.QUIET, 0);
    }

    /** What {@link #fastSigmoid} gives for one value. */
    public static float fastSigmoidOf(float u, float beta) {
        float x = u * beta;
        return Math.fma(x / (Math.abs(x) + 1), 0.5f, 0.5f);
    }

    /** What {@link #relax} gives for one value. */
    public static float relaxed(float u, float drive, float bias, float rate) {
        return Math.fma(drive + bias - u, rate, u);
    }

    /** "plain" or "vector". */
    public abstract String name();

    /** The sum of the values. {@code partial} is scratch space of at least 16 values. */
    public abstract float sum(float[] values, int count, float[] partial);

    /** {@code to = gain * from + base}, where {@code base} may be {@code to}. */
    public abstract void addScaled(float gain, float[] from, float[] base, float[] to, int count);

    /** One Euler step: {@code u += rate * (drive + bias - u)}. */
    public abstract void relax(float[] u, float[] drive, float bias, float rate, int count);

    /** {@code to = 1 / (1 + exp(-beta * u))}, less {@link Exp#QUIET}. */
    public abstract void logistic(float[] u, float beta, float[] to, int count);

    /** {@code to = (1 + beta * u / (1 + |beta * u|)) / 2}. */
    public abstract void fastSigmoid(float[] u, float beta, float[] to, int count);

    /**
     * A symmetric convolution: {@code to[start + i]} is the sum over k of {@code taps[|k|] * from[centre + i + k *
     * stride]}, taken from the centre outwards: the centre itself, then |k| from {@code nearest}, which is at least 1, to
     * {@code farthest}. Both arrays need {@link #SLACK} spare values.
     */
    abstract void convolve(
            float[] from,
            int centre,
            int stride,
            float[] taps,
            int nearest,
            int farthest,
            float[] to,
            int start,
            int count);

    /** {@code to[start + i]} is the sum over k of {@code weights[k] * from[origin + offsets[k] + i]}, with the same slack. */
    abstract void weigh(float[] from, int origin, int[] offsets, float[] weights, float[] to, int start, int count);
}
