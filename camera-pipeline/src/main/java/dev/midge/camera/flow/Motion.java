package dev.midge.camera.flow;

/**
 * A shift, turn and zoom about the picture's centre: as complex numbers, p goes to {@code (real + i imaginary) p + (x +
 * i y)}. It lives in an array, so that it can be part of the saved state.
 */
public final class Motion {
    public static final int FLOATS = 4;

    private final float[] values;

    public Motion(float[] values) {
        this.values = values;
        setShift(0, 0);
    }

    public Motion() {
        this(new float[FLOATS]);
    }

    public float real() {
        return values[0];
    }

    public float imaginary() {
        return values[1];
    }

    public float x() {
        return values[2];
    }

    public float y() {
        return values[3];
    }

    /** The turn, in radians from x towards y. */
    double rotation() {
        return StrictMath.atan2(imaginary(), real());
    }

    /** The logarithm of the zoom. */
    double expansion() {
        return StrictMath.log((double) real() * real() + (double) imaginary() * imaginary()) / 2;
    }

    public void set(double real, double imaginary, double x, double y) {
        values[0] = (float) real;
        values[1] = (float) imaginary;
        values[2] = (float) x;
        values[3] = (float) y;
    }

    public void set(Motion other) {
        System.arraycopy(other.values, 0, values, 0, FLOATS);
    }

    public void setShift(double x, double y) {
        set(1, 0, x, y);
    }

    /** Becomes {@code first} followed by {@code second}; either may be this. */
    public void setChain(Motion first, Motion second) {
        double real = second.real();
        double imaginary = second.imaginary();
        set(
                real * first.real() - imaginary * first.imaginary(),
                real * first.imaginary() + imaginary * first.real(),
                real * first.x() - imaginary * first.y() + second.x(),
                real * first.y() + imaginary * first.x() + second.y());
    }

    void invert() {
        double norm = (double) real() * real() + (double) imaginary() * imaginary();
        double real = real() / norm;
        double imaginary = -imaginary() / norm;
        set(real, imaginary, imaginary * y() - real * x(), -real * y() - imaginary * x());
    }

    /** About how far apart the two motions take a point at {@code radius} from the centre. */
    double distance(Motion other, double radius) {
        return length(x() - other.x(), y() - other.y())
                + radius * length(real() - other.real(), imaginary() - other.imaginary());
    }

    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
