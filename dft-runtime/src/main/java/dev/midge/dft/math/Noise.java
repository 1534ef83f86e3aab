package dev.midge.dft.math;

/** Seeded random numbers: SplitMix64 bits, made normal by the ziggurat method of Marsaglia and Tsang (2000). */
public final class Noise {
    private static final long INCREMENT = 0x9E3779B97F4A7C15L;
    private static final int LAYERS = 256;
    private static final double TAIL_START = 3.654152885361009;
    private static final double LAYER_AREA = 0.00492867323399;

    /** The half-width of each layer, from the base to the top. */
    private static final float[] EDGE = new float[LAYERS + 1];

    /** The density at each of those edges. */
    private static final float[] FLOOR = new float[LAYERS + 1];

    static {
        double edge = TAIL_START;
        EDGE[0] = (float) (LAYER_AREA / density(edge));
        for (int layer = 1; layer < LAYERS; layer++) {
            EDGE[layer] = (float) edge;
            edge = Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edge + density(edge)));
        }
        for (int layer = 0; layer <= LAYERS; layer++) {
            FLOOR[layer] = (float) density(EDGE[layer]);
        }
    }

    private final long[] state;

    /** One of the independent streams of a seed. */
    public Noise(long seed, long stream) {
        this(seed, stream, new long[1]);
    }

    /** A stream that keeps its whole state in {@code state[0]}, where it can be saved. */
    public Noise(long seed, long stream, long[] state) {
        this.state = state;
        state[0] = mix(mix(seed + INCREMENT) + stream);
    }

    /** Scrambles bits; also good as a hash. */
    public static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Uniform, above 0 and below 1. */
    public double uniform() {
        return ((next() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Normal, with mean 0 and deviation 1. */
    public float normal() {
        return normalFrom((int) next());
    }

    /** Adds {@code deviation} times a fresh normal number to each of the first {@code count} values. */
    public void addNormal(float deviation, float[] values, int count) {
        for (int i = 0; i < count; i += 2) {
            long bits = next();
            values[i] += deviation * normalFrom((int) bits);
            if (i + 1 < count) {
                values[i + 1] += deviation * normalFrom((int) (bits >>> 32));
            }
        }
    }

    private long next() {
        state[0] += INCREMENT;
        return mix(state[0]);
    }

    private float normalFrom(int bits) {
        int layer = bits & (LAYERS - 1);
        float x = (bits >> 8) * 0x1p-23f * EDGE[layer];
        return Math.abs(x) < EDGE[layer + 1] ? x : beyondCore(layer, x);
    }

    private float beyondCore(int layer, float x) {
        if (layer == 0) {
            double excess;
            do {
                excess = -StrictMath.log(uniform()) / TAIL_START;
            } while (-2 * StrictMath.log(uniform()) < excess * excess);
            return Math.copySign((float) (TAIL_START + excess), x);
        }
        return FLOOR[layer] + uniform() * (FLOOR[layer + 1] - FLOOR[layer]) < Exp.of(-0.5f * x * x) ? x : normal();
    }

    private static double density(double x) {
        return StrictMath.exp(-0.5 * x * x);
    }
}
