package dev.midge.dft.math;

/** Trigonometry for the loop. {@code Math}'s differ between machines, and {@code StrictMath}'s allocate from JDK 21. */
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

    /** The arc tangent of a number up to 1e150 in size, within 1e-12. */
    public static double atan(double tangent) {
        double x = tangent;
        for (int halving = 0; halving < 3; halving++) {
            x /= 1 + Math.sqrt(1 + x * x);
        }
        double series = 0;
        for (int n = 17; n > 0; n -= 2) {
            series = 1.0 / n - series * x * x;
        }
        return 8 * x * series;
    }

    /** The same angle between -pi and pi. */
    public static double wrap(double radians) {
        return radians - TURN * Math.rint(radians / TURN);
    }
}
