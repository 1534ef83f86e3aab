package dev.midge.camera.flow;

/** A blur of five taps each way that removes the finest detail, which a tiny picture shows falsely. */
public final class Smoothing {
    private final int width;
    private final int height;
    private final float centre;
    private final float near;
    private final float far;
    private final float[] line;
    private final float[] rows;

    /** {@code far} is the outer taps' weight: -1/16 keeps all coarser detail, and 0 gives a 1-2-1 blur. */
    public Smoothing(int width, int height, float far) {
        this.width = width;
        this.height = height;
        this.far = far;
        near = 0.25f;
        centre = 0.5f - 2 * far;
        line = new float[width + 4];
        rows = new float[width * height];
    }

    /** From values between 0 and 1 to grey levels about mid-grey. */
    public void apply(float[] frame, float[] to) {
        for (int start = 0; start < frame.length; start += width) {
            System.arraycopy(frame, start, line, 2, width);
            line[0] = line[1] = line[2];
            line[width + 3] = line[width + 2] = line[width + 1];
            for (int x = 0; x < width; x++) {
                rows[start + x] = blend(line[x + 2], line[x + 1] + line[x + 3], line[x] + line[x + 4]);
            }
        }
        for (int y = 0; y < height; y++) {
            int a = row(y - 2);
            int b = row(y - 1);
            int c = row(y);
            int d = row(y + 1);
            int e = row(y + 2);
            for (int x = 0; x < width; x++) {
                to[c + x] = blend(rows[c + x], rows[b + x] + rows[d + x], rows[a + x] + rows[e + x]) * 255 - 128;
            }
        }
    }

    private int row(int y) {
        return width * Math.max(0, Math.min(height - 1, y));
    }

    private float blend(float middle, float nearPair, float farPair) {
        return Math.fma(middle, centre, Math.fma(nearPair, near, farPair * far));
    }
}
