package dev.midge.camera.flow;

/**
 * Finds the motion that lays one smoothed picture on another, by Gauss-Newton steps from a guess (the inverse
 * compositional method of Baker and Matthews, 2004). Gain and offset are fitted too, so exposure does not matter.
 */
final class Aligner {
    private static final int UNKNOWNS = 6;
    private static final int MOST_STEPS = 8;
    private static final double SETTLED_PIXELS = 0.02;

    /** The variance that rounding to 8 bits leaves in a smoothed difference, in grey levels squared. */
    private static final double LEAST_RESIDUAL = 0.03;

    /** Noise alone gives a squared gradient of 0.21 times the residual; this leaves a margin for chance. */
    private static final double NOISE_GRADIENT = 0.4;

    private final int width;
    private final int height;
    private final float centreX;
    private final float centreY;
    private final Motion correction = new Motion();
    private final LeastSquares fit = new LeastSquares(UNKNOWNS);

    /** For each unknown and pixel of the window, how the picture changes with it. */
    private final float[][] slopes;

    private final float[] difference;
    private int left;
    private int right;
    private int top;
    private int bottom;
    private int count;
    private double residual;
    private double quality;

    Aligner(int width, int height) {
        this.width = width;
        this.height = height;
        centreX = (width - 1) / 2f;
        centreY = (height - 1) / 2f;
        slopes = new float[UNKNOWNS][width * height];
        difference = new float[width * height];
    }

    /** The mean squared difference that the last alignment left. */
    double residual() {
        return residual;
    }

    /** From 0 to 1: how far the texture, in its weakest direction, stands above what the alignment left unexplained. */
    double quality() {
        return quality;
    }

    /** The distance of a typical pixel from the centre. */
    double radius() {
        return (centreX + centreY) / 2;
    }

    /** Improves {@code motion}, which takes points of {@code before} to the same points of {@code after}. */
    void align(float[] before, float[] after, Motion motion) {
        residual = Double.POSITIVE_INFINITY;
        quality = 0;
        count = 0;
        double unexplained = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!chooseWindow(before, motion)) {
                return;
            }
            warp(before, after, motion);
            unexplained = fit.solve(slopes, difference, count);
            double gain = 1 + fit.unknown(4);
            if (!(gain > 0.2)) {
                return;
            }
            correction.set(
                    1 + fit.unknown(2) / gain, fit.unknown(3) / gain, fit.unknown(0) / gain, fit.unknown(1) / gain);
            double moved = Motion.length(correction.x(), correction.y())
                    + radius() * Motion.length(correction.real() - 1, correction.imaginary());
            correction.invert();
            motion.setChain(correction, motion);
            if (moved < SETTLED_PIXELS) {
                break;
            }
        }
        residual = Math.max(LEAST_RESIDUAL, unexplained / count);
        double xx = fit.product(0, 0);
        double yy = fit.product(1, 1);
        double weakest = (xx + yy - Motion.length(xx - yy, 2 * fit.product(1, 0))) / 2 / count;
        double noise = NOISE_GRADIENT * residual;
        quality = weakest > noise ? 1 - noise / weakest : 0;
    }

    /** Picks the pixels that stay clear of both pictures' borders. Returns false where too few do. */
    private boolean chooseWindow(float[] before, Motion motion) {
        double zoom = Math.abs(motion.real() - 1);
        double turn = Math.abs(motion.imaginary());
        double marginX = 1.5 + zoom * centreX + turn * centreY;
        double marginY = 1.5 + zoom * centreY + turn * centreX;
        if (!(marginX + Math.abs(motion.x()) < centreX && marginY + Math.abs(motion.y()) < centreY)) {
            return false;
        }
        int newLeft = (int) Math.max(2, Math.ceil(marginX - motion.x()));
        int newRight = (int) Math.min(width - 3, Math.floor(width - 1 - marginX - motion.x()));
        int newTop = (int) Math.max(2, Math.ceil(marginY - motion.y()));
        int newBottom = (int) Math.min(height - 3, Math.floor(height - 1 - marginY - motion.y()));
        if (count > 0 && newLeft <= left && newRight >= right && newTop <= top && newBottom >= bottom) {
            return true;
        }
        left = newLeft;
        right = newRight;
        top = newTop;
        bottom = newBottom;
        count = 0;
        for (int row = top; row <= bottom; row++) {
            float y = row - centreY;
            for (int column = left; column <= right; column++) {
                int at = row * width + column;
                float x = column - centreX;
                float alongX = (before[at + 1] - before[at - 1]) / 2;
                float alongY = (before[at + width] - before[at - width]) / 2;
                slopes[0][count] = alongX;
                slopes[1][count] = alongY;
                slopes[2][count] = alongX * x + alongY * y;
                slopes[3][count] = alongY * x - alongX * y;
                slopes[4][count] = before[at];
                slopes[5][count] = 1;
                count++;
            }
        }
        fit.prepare(slopes, count);
        return count >= 8 * UNKNOWNS;
    }

    private void warp(float[] before, float[] after, Motion motion) {
        float real = motion.real();
        float imaginary = motion.imaginary();
        int i = 0;
        for (int row = top; row <= bottom; row++) {
            float startX = centreX + motion.x() - imaginary * (row - centreY) - real * centreX;
            float startY = centreY + motion.y() + real * (row - centreY) - imaginary * centreX;
            for (int column = left; column <= right; column++) {
                float x = startX + real * column;
                float y = startY + imaginary * column;
                int wholeX = (int) x;
                int wholeY = (int) y;
                float partX = x - wholeX;
                int at = wholeY * width + wholeX;
                float upper = after[at] + partX * (after[at + 1] - after[at]);
                float lower = after[at + width] + partX * (after[at + width + 1] - after[at + width]);
                difference[i++] = upper + (y - wholeY) * (lower - upper) - before[row * width + column];
            }
        }
    }
}
