package dev.midge.dft.kernel;

/** Working arrays that all elements of an architecture share. Nothing in them outlives an element's step. */
public final class Scratch {
    private final float[] partial = new float[Kernels.PARTIAL_SUMS];
    private float[] total = {};
    private float[] zeros = {};
    float[] ping = {};
    float[] pong = {};
    float[] padded = {};
    boolean skipsQuiet = true;

    /** Makes room for a signal of this many cells. Call it while building; the arrays may be replaced. */
    public void reserve(int cells) {
        total = atLeast(total, cells);
        zeros = atLeast(zeros, cells);
        ping = atLeast(ping, cells + Kernels.SLACK);
        pong = atLeast(pong, cells + Kernels.SLACK);
    }

    void reservePadded(int cells) {
        padded = atLeast(padded, cells + Kernels.SLACK);
    }

    /** Whether blurs pass over stretches of zeros. Turning that off changes no result, and shows the worst case's cost. */
    public void skipQuiet(boolean on) {
        skipsQuiet = on;
    }

    /** Room for the partial sums of {@link Kernels#sum}. */
    public float[] partial() {
        return partial;
    }

    /** Room for a sum of inputs. */
    public float[] total() {
        return total;
    }

    /** Room for one term, until the next blur. */
    public float[] term() {
        return ping;
    }

    /** Zeros, never to be written. */
    public float[] zeros() {
        return zeros;
    }

    private static float[] atLeast(float[] array, int length) {
        return array.length >= length ? array : new float[length];
    }
}
