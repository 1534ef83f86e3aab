package dev.midge.camera.odometry;

import dev.midge.dft.math.Exp;
import dev.midge.dft.math.Trig;

/**
 * Where a downward camera is over a {@link GroundMap}, in the map's cells, and how it is exposed. The map's x is ahead
 * and its y to the right at a yaw of 0. It lives in an array, so that it can be part of the saved state.
 */
final class GroundView {
    static final int X = 0;
    static final int Y = 1;
    /** The logarithm of the height, which is 0 where a cell fills a pixel. */
    static final int RISE = 2;

    static final int YAW = 3;
    static final int ROLL = 4;
    static final int PITCH = 5;
    /** A picture's value times (1 + contrast), plus brightness, is the map's. */
    static final int CONTRAST = 6;

    static final int BRIGHTNESS = 7;
    static final int FLOATS = 8;

    /** Smoothing spoils the outermost pixels. */
    private static final double BORDER = 1;

    final float[] values;
    final double focal;

    private final double centreX;
    private final double centreY;
    private double height;
    private double cosYaw = 1;
    private double sinYaw;
    private double cosRoll;
    private double sinRoll;
    private double cosPitch;
    private double sinPitch;

    GroundView(int width, int height, double fieldOfView, float[] values) {
        this.values = values;
        focal = width / 2.0 / StrictMath.tan(fieldOfView / 2);
        centreX = (width - 1) / 2.0;
        centreY = (height - 1) / 2.0;
    }

    /** Must follow any change of the values, before the other methods are used. */
    void update() {
        height = focal * Exp.of(values[RISE]);
        cosYaw = Trig.cos(values[YAW]);
        sinYaw = Trig.sin(values[YAW]);
        cosRoll = Trig.cos(values[ROLL]);
        sinRoll = Trig.sin(values[ROLL]);
        cosPitch = Trig.cos(values[PITCH]);
        sinPitch = Trig.sin(values[PITCH]);
    }

    double height() {
        return height;
    }

    /** The part of a vector on the map that lies along the heading. */
    double ahead(double x, double y) {
        return x * cosYaw + y * sinYaw;
    }

    double right(double x, double y) {
        return y * cosYaw - x * sinYaw;
    }

    /** Adds a change to each value, with the first two given ahead and to the right. */
    void move(double[] change) {
        values[X] += (float) (change[X] * cosYaw - change[Y] * sinYaw);
        values[Y] += (float) (change[X] * sinYaw + change[Y] * cosYaw);
        for (int i = RISE; i < FLOATS; i++) {
            values[i] += (float) change[i];
        }
        update();
    }

    /** Positive where a point of the map is on the inner side of one of the picture's edges, and linear in the point. */
    double inside(int edge, double x, double y) {
        double ahead = ahead(x - values[X], y - values[Y]);
        double right = right(x - values[X], y - values[Y]);
        double below = ahead * sinPitch + height * cosPitch;
        double depth = below * cosRoll - right * sinRoll;
        double offset = edge < 2 ? right * cosRoll + below * sinRoll : height * sinPitch - ahead * cosPitch;
        return ((edge < 2 ? centreX : centreY) - BORDER) * depth + (edge % 2 == 0 ? focal : -focal) * offset;
    }

    /** Puts a cell's place in the picture, in half pixels, at index {@code y}. Its column is NaN if it is out of sight. */
    void project(int x, int y, float[] columns, float[] rows) {
        double ahead = ahead(x - values[X], y - values[Y]);
        double right = right(x - values[X], y - values[Y]);
        double below = ahead * sinPitch + height * cosPitch;
        double scale = focal / (below * cosRoll - right * sinRoll);
        double across = scale * (right * cosRoll + below * sinRoll);
        double down = scale * (height * sinPitch - ahead * cosPitch);
        boolean inSight = scale > 0 && Math.abs(across) < centreX - BORDER && Math.abs(down) < centreY - BORDER;
        columns[y] = inSight ? (float) (2 * (centreX + across)) : Float.NaN;
        rows[y] = (float) (2 * (centreY + down));
    }
}
