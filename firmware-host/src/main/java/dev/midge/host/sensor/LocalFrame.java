package dev.midge.host.sensor;

import dev.midge.dft.math.Trig;

/**
 * Metres north and east of an origin, on the WGS 84 ellipsoid's scale there. Positions and waypoints go through the same
 * mapping, so they meet exactly however far away they are. Nothing in it allocates.
 */
public final class LocalFrame {
    private static final double EQUATOR_METRES = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    private double latitude;
    private double longitude;
    private double metresPerDegreeNorth;
    private double metresPerDegreeEast;

    /** About an origin in degrees. */
    public LocalFrame(double latitude, double longitude) {
        moveTo(latitude, longitude);
    }

    /** Takes another origin. */
    public void moveTo(double newLatitude, double newLongitude) {
        latitude = newLatitude;
        longitude = newLongitude;
        double sin = Trig.sin(Math.toRadians(latitude));
        double squash = 1 - ECCENTRICITY_SQUARED * sin * sin;
        double across = Math.toRadians(EQUATOR_METRES / Math.sqrt(squash));
        metresPerDegreeNorth = across * (1 - ECCENTRICITY_SQUARED) / squash;
        metresPerDegreeEast = across * Math.max(1e-6, Trig.cos(Math.toRadians(latitude)));
    }

    /** From a latitude. */
    public double north(double degrees) {
        return (degrees - latitude) * metresPerDegreeNorth;
    }

    /** From a longitude, the shorter way round. */
    public double east(double degrees) {
        return wrap(degrees - longitude) * metresPerDegreeEast;
    }

    /** From metres north. */
    public double latitude(double north) {
        return latitude + north / metresPerDegreeNorth;
    }

    /** From metres east. */
    public double longitude(double east) {
        return wrap(longitude + east / metresPerDegreeEast);
    }

    private static double wrap(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
