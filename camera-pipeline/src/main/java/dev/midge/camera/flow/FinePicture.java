package dev.midge.camera.flow;

/**
 * A picture that can be read between its pixels. It is doubled once with a six-tap filter, after which linear
 * interpolation is cheap and no longer blurs by an amount that depends on the shift.
 */
public final class FinePicture {
    private final int width;
    private final int height;
    private final int stride;
    private final float[] line;
    private final float[] fine;

    public FinePicture(int width, int height) {
        this.width = width;
        this.height = height;
        stride = 2 * width;
        line = new float[width + 5];
        fine = new float[stride * 2 * height];
    }

    public void set(float[] picture) {
        for (int y = 0; y < height; y++) {
            System.arraycopy(picture, y * width, line, 2, width);
            line[0] = line[1] = line[2];
            line[width + 4] = line[width + 3] = line[width + 2] = line[width + 1];
            for (int x = 0, at = 2 * y * stride; x < width; x++, at += 2) {
                fine[at] = line[x + 2];
                fine[at + 1] = between(line[x] + line[x + 5], line[x + 1] + line[x + 4], line[x + 2] + line[x + 3]);
            }
        }
        for (int y = 0; y < height; y++) {
            int a = row(y - 2);
            int b = row(y - 1);
            int c = row(y);
            int d = row(y + 1);
            int e = row(y + 2);
            int f = row(y + 3);
            for (int x = 0; x < stride; x++) {
                fine[c + stride + x] =
                        between(fine[a + x] + fine[f + x], fine[b + x] + fine[e + x], fine[c + x] + fine[d + x]);
            }
        }
    }

    /** The value at a position from 0 to the last pixel, counted in half pixels. */
    public float atHalves(float x, float y) {
        int column = (int) x;
        int row = (int) y;
        int at = row * stride + column;
        float across = x - column;
        float upper = Math.fma(across, fine[at + 1] - fine[at], fine[at]);
        float lower = Math.fma(across, fine[at + stride + 1] - fine[at + stride], fine[at + stride]);
        return Math.fma(y - row, lower - upper, upper);
    }

    private int row(int y) {
        return 2 * stride * Math.max(0, Math.min(height - 1, y));
    }

    private static float between(float far, float near, float nearest) {
        return Math.fma(far, 3f / 256, Math.fma(near, -25f / 256, nearest * (150f / 256)));
    }
}
