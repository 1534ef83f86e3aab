package dev.midge.camera.flow;

/**
 * Finds the motion that lays one smoothed picture on another, by Gauss-Newton steps from a guess (the inverse
 * compositional method of Baker and Matthews, 2004). Contrast and brightness are matched too, so exposure does not matter.
 */
final class Aligner {
    private static final int UNKNOWNS = 5;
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

    private final float[] template;
    private final float[] difference;
    private double templateMean;
    private double templateSpread;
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
        template = new float[width * height];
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
            warp(after, motion);
            if (!subtractTemplate()) {
                return;
            }
            unexplained = fit.solve(slopes, difference, count);
            correction.set(1 + fit.unknown(2), fit.unknown(3), fit.unknown(0), fit.unknown(1));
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
                slopes[4][count] = 1;
                template[count++] = before[at];
            }
        }
        fit.prepare(slopes, count);
        templateMean = mean(template);
        templateSpread = spread(template, templateMean);
        return count >= 8 * UNKNOWNS;
    }

    /**
     * Gives the warped picture the template's contrast, and subtracts the template. A fitted gain would come out too low
     * in noise, and that error would leak into the zoom. Returns false where the contrasts are too unlike.
     */
    private boolean subtractTemplate() {
        double mean = mean(difference);
        float gain = (float) (templateSpread / spread(difference, mean));
        float offset = (float) (templateMean - gain * mean);
        for (int i = 0; i < count; i++) {
            difference[i] = gain * difference[i] + offset - template[i];
        }
        return gain > 0.2f && gain < 5;
    }

    private double mean(float[] values) {
        return LeastSquares.dot(values, slopes[4], count) / count;
    }

    private double spread(float[] values, double mean) {
        return Math.sqrt(LeastSquares.dot(values, values, count) / count - mean * mean);
    }

    private void warp(float[] after, Motion motion) {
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
                difference[i++] = cubic(
                        cubic(after, at - width, partX),
                        cubic(after, at, partX),
                        cubic(after, at + width, partX),
                        cubic(after, at + 2 * width, partX),
                        y - wholeY);
            }
        }
    }

    private static float cubic(float[] values, int at, float part) {
        return cubic(values[at - 1], values[at], values[at + 1], values[at + 2], part);
    }

    /** Catmull-Rom interpolation between b and c. A linear one would blur by an amount that depends on the shift. */
    private static float cubic(float a, float b, float c, float d, float part) {
        return b + 0.5f * part * (c - a + part * (2 * a - 5 * b + 4 * c - d + part * (3 * (b - c) + d - a)));
    }
}
