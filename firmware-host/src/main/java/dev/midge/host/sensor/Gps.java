package dev.midge.host.sensor;

import java.util.List;

/** The sample of a {@code gps} sensor. Float32 cannot hold a latitude, so it has metres from an origin, and that origin in two parts. */
public final class Gps {
    /** Indexes of its values. */
    public static final int NORTH = 0, EAST = 1, HEIGHT = 2, VELOCITY_NORTH = 3, VELOCITY_EAST = 4, SATELLITES = 5;

    /** How many values it has. */
    public static final int LENGTH = 11;

    static final List<String> PORTS = List.of(
            "north",
            "east",
            "height",
            "velocity-north",
            "velocity-east",
            "satellites",
            "origin-latitude",
            "origin-latitude-rest",
            "origin-longitude",
            "origin-longitude-rest",
            "origin-altitude");

    private static final int LATITUDE = 6;
    private static final int LONGITUDE = 8;
    private static final int ALTITUDE = 10;

    private Gps() {}

    /** In degrees, and metres above sea level. */
    public static void setOrigin(float[] values, double latitude, double longitude, double altitude) {
        values[LATITUDE] = (float) latitude;
        values[LATITUDE + 1] = (float) (latitude - values[LATITUDE]);
        values[LONGITUDE] = (float) longitude;
        values[LONGITUDE + 1] = (float) (longitude - values[LONGITUDE]);
        values[ALTITUDE] = (float) altitude;
    }

    /** In degrees. */
    public static double originLatitude(float[] values) {
        return (double) values[LATITUDE] + values[LATITUDE + 1];
    }

    /** In degrees. */
    public static double originLongitude(float[] values) {
        return (double) values[LONGITUDE] + values[LONGITUDE + 1];
    }

    /** In metres above sea level. */
    public static double originAltitude(float[] values) {
        return values[ALTITUDE];
    }
}
