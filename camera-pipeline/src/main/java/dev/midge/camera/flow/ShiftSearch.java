package dev.midge.camera.flow;

/** Tries every whole-pixel shift within reach, for motions too large for the aligner to find from its guess. */
final class ShiftSearch {
    /** So that a flat part of the picture, which fits any shift, does not decide by its noise. */
    private static final float NOISE_VARIANCE = 2;
    /** A fit within this share of a part's own variance is as good as any. */
    private static final float GOOD_ENOUGH = 0.2f;

    private static final int COLUMNS = 4;
    private static final int ROWS = 3;
    private static final int PARTS = COLUMNS * ROWS;
    /** Parts are visited this many apart, so that the first few are spread over the picture. */
    private static final int HOP = 7;

    private static final int FIRST_PARTS = 2;

    private final int width;
    private final int height;
    private final int reach;
    private final int across;
    private final int down;
    private final float[] zeros;
    private final int[] corners = new int[PARTS];
    private final float[] scales = new float[PARTS];
    private final double[] costs;

    ShiftSearch(int width, int height) {
        this.width = width;
        this.height = height;
        reach = Math.min(5, Math.min(width, height) / 5);
        across = (width - 2 * reach) / COLUMNS;
        down = (height - 2 * reach) / ROWS;
        costs = new double[(2 * reach + 1) * (2 * reach + 1)];
        zeros = new float[width * height];
    }

    /**
     * Sets {@code motion} to the shift near {@code around} under which the difference varies least. The costs of the
     * picture's parts are multiplied, so that most of it outvotes an object of high contrast.
     */
    void find(float[] before, float[] after, Motion around, Motion motion) {
        int firstX = Math.max(-reach, Math.min(reach, Math.round(around.x()))) - reach;
        int firstY = Math.max(-reach, Math.min(reach, Math.round(around.y()))) - reach;
        for (int i = 0; i < PARTS; i++) {
            int part = i * HOP % PARTS;
            corners[i] = (part / COLUMNS * (height - 2 * reach) / ROWS - firstY) * width
                    + part % COLUMNS * (width - 2 * reach) / COLUMNS
                    - firstX;
            scales[i] = 1 / (NOISE_VARIANCE + GOOD_ENOUGH * variance(before, zeros, corners[i], 0));
        }
        int side = 2 * reach + 1;
        int origin = firstY * width + firstX;
        int best = costs.length / 2;
        for (int i = 0; i < costs.length; i++) {
            costs[i] =
                    cost(before, after, origin + i / side * width + i % side, 0, FIRST_PARTS, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < costs.length; i++) {
            best = costs[i] < costs[best] ? i : best;
        }
        // No part costs less than 1, so with a good shift in hand most others are dropped early.
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0, start = best; n < costs.length; n++) {
            int i = (start + n) % costs.length;
            double cost = costs[i]
                    * cost(before, after, origin + i / side * width + i % side, FIRST_PARTS, PARTS, least / costs[i]);
            if (cost < least) {
                least = cost;
                best = i;
            }
        }
        int row = best / side;
        motion.setShift(firstX + best % side, firstY + row);
    }

    private double cost(float[] before, float[] after, int offset, int firstPart, int endPart, double enough) {
        double cost = 1;
        for (int i = firstPart; i < endPart && cost < enough; i++) {
            cost *= 1 + scales[i] * variance(before, after, corners[i], offset);
        }
        return cost;
    }

    /** Of one part's difference, judged on every other pixel. */
    private float variance(float[] before, float[] after, int corner, int offset) {
        float sum = 0;
        float squares = 0;
        for (int y = 0; y < down; y += 2) {
            for (int at = corner + y * width, end = at + across; at < end; at += 2) {
                float difference = after[at + offset] - before[at];
                sum += difference;
                squares += difference * difference;
            }
        }
        float share = 1f / ((across + 1) / 2 * ((down + 1) / 2));
        return (squares - sum * sum * share) * share;
    }
}
