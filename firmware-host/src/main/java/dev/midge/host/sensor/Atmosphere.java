package dev.midge.host.sensor;

/** The International Standard Atmosphere below 11 km. It avoids {@code pow}, which allocates. */
public final class Atmosphere {
    private static final double SEA_LEVEL_PASCALS = 101_325;
    private static final double SCALE_METRES = 44_330.77;
    private static final double EXPONENT = 5.25588;

    private Atmosphere() {}

    /** The height at which the pressure is this. */
    public static double altitude(double pascals) {
        return SCALE_METRES * (1 - StrictMath.exp(StrictMath.log(pascals / SEA_LEVEL_PASCALS) / EXPONENT));
    }

    /** The pressure at a height. */
    public static double pascals(double altitude) {
        return SEA_LEVEL_PASCALS * StrictMath.exp(EXPONENT * StrictMath.log(1 - altitude / SCALE_METRES));
    }
}
