package dev.midge.dft.math;

/** Sine and cosine for the loop. {@code Math}'s differ between machines, and {@code StrictMath}'s allocate from JDK 21. */
public final class Trig {
    private static final double TURN = 2 * Math.PI;

    private Trig() {}

    /** The sine, within 1e-12 for angles up to a thousand radians. */
    public static double sin(double radians) {
        double x = wrap(radians);
        if (Math.abs(x) > Math.PI / 2) {
            x = Math.copySign(Math.PI, x) - x;
        }
        double series = 1;
        for (int n = 16; n > 0; n -= 2) {
            series = 1 - series * x * x / (n * (n + 1));
        }
        return x * series;
    }

    /** The cosine, as accurate as {@link #sin}. */
    public static double cos(double radians) {
        return sin(radians + Math.PI / 2);
    }

    /** The same angle between -pi and pi. */
    public static double wrap(double radians) {
        return radians - TURN * Math.rint(radians / TURN);
    }
}
