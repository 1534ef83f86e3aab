package dev.midge.host.sensor;

/** Turns fixes into a {@code gps} sensor's samples. The first fix becomes their origin. */
public final class GpsOrigin {
    private final LocalFrame frame = new LocalFrame(0, 0);
    private boolean known;
    private double altitude;

    /** With no fix yet. */
    public GpsOrigin() {}

    /** Whether there has been a fix. */
    public boolean known() {
        return known;
    }

    /** Writes a position, in degrees and metres above the sea. {@code height} is above home, or NaN where that is not known. */
    public void write(double latitude, double longitude, double aboveSea, double height, float[] values) {
        if (!known) {
            known = true;
            frame.moveTo(latitude, longitude);
            altitude = aboveSea - (Double.isNaN(height) ? 0 : height);
        }
        values[Gps.NORTH] = (float) frame.north(latitude);
        values[Gps.EAST] = (float) frame.east(longitude);
        values[Gps.HEIGHT] = (float) (Double.isNaN(height) ? aboveSea - altitude : height);
        Gps.setOrigin(values, frame.latitude(0), frame.longitude(0), altitude);
    }
}
