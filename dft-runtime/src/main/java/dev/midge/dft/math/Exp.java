package dev.midge.dft.math;

/** A float32 exponential made only of operations that the vector kernels can repeat bit for bit. */
public final class Exp {
    /** Arguments are held within plus and minus this, so that no product of a result is subnormal. */
    public static final float LIMIT = 40;

    /** The logistic is lowered by this and held at 0, so that a quiet cell's output is exactly 0 and can be skipped. */
    public static final float QUIET = 1e-8f;

    /** Turns a power of e into one of 2. */
    public static final float LOG2_E = 1.442695f;

    /** Adding this rounds to a whole number, and leaves it, plus the exponent bias, in the low bits. */
    public static final float ROUNDER = 0x1.8p23f + 127;

    /** The coefficients of 2^r for r from -1/2 to 1/2; the constant one is 1. */
    public static final float C1 = 0.693147f,
            C2 = 0.24022242f,
            C3 = 0.055507336f,
            C4 = 0.009671513f,
            C5 = 0.0013264727f;

    private Exp() {}

    /** e to the power x, with a relative error below 1e-6. */
    public static float of(float x) {
        float held = Math.max(-LIMIT, Math.min(LIMIT, x));
        float rounded = Math.fma(held, LOG2_E, ROUNDER);
        float r = Math.fma(held, LOG2_E, ROUNDER - rounded);
        float power = Math.fma(r, Math.fma(r, Math.fma(r, Math.fma(r, Math.fma(r, C5, C4), C3), C2), C1), 1);
        return power * Float.intBitsToFloat(Float.floatToRawIntBits(rounded) << 23);
    }
}
