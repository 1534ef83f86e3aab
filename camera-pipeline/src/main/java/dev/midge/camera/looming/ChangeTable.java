package dev.midge.camera.looming;

import java.util.Arrays;

/** How the light changed between two pictures, summed over any rectangle in constant time. */
final class ChangeTable {
    /** Two pictures show the same edges where their slopes correlate this well. */
    private static final double ALIKE = 0.5;

    /** Products of the slopes x and y, the radial slope r about the picture's centre, and the change t. */
    private static final int XX = 0, XY = 1, YY = 2, XR = 3, YR = 4, RR = 5, XT = 6, YT = 7, RT = 8, TT = 9;

    private static final int SAME = 10;
    private static final int TERMS = 11;

    private final int width;
    private final int height;
    /** For each corner between pixels, the sums above and left of it. */
    private final double[] table;

    private final double[] box = new double[TERMS];

    ChangeTable(int width, int height) {
        this.width = width;
        this.height = height;
        table = new double[(width + 1) * (height + 1) * TERMS];
    }

    /** Pixels that are NaN count for nothing. {@code noise} is the variance of a change that is only noise. */
    void fill(float[] before, float[] after, double noise) {
        for (int y = 1; y < height; y++) {
            Arrays.fill(box, 0);
            for (int x = 1; x < width; x++) {
                if (x < width - 1 && y < height - 1) {
                    note(before, after, x, y, noise);
                }
                int corner = ((y + 1) * (width + 1) + x + 1) * TERMS;
                for (int term = 0; term < TERMS; term++) {
                    table[corner + term] = table[corner - (width + 1) * TERMS + term] + box[term];
                }
            }
        }
    }

    /** Chooses the square, cut to the picture, that the other methods tell of. */
    void select(int left, int top, int side) {
        int upper = Math.max(0, top) * (width + 1);
        int lower = Math.min(height, top + side) * (width + 1);
        int first = Math.max(0, left);
        int last = Math.min(width, left + side);
        for (int term = 0; term < TERMS; term++) {
            box[term] = table[(lower + last) * TERMS + term]
                    - table[(lower + first) * TERMS + term]
                    - table[(upper + last) * TERMS + term]
                    + table[(upper + first) * TERMS + term];
        }
    }

    /** The squared change, beyond noise. */
    double change() {
        return box[TT];
    }

    /** False where something has merely appeared or vanished. */
    boolean sameEdges() {
        return box[SAME] > 0;
    }

    /** The squared change that a growth of 1 about a point would cause. The point counts from the picture's centre. */
    double edges(double x, double y) {
        return box[RR] - 2 * (x * box[XR] + y * box[YR] - x * y * box[XY]) + x * x * box[XX] + y * y * box[YY];
    }

    /** The growth about that point, times {@link #edges}. */
    double outward(double x, double y) {
        return box[RT] - x * box[XT] - y * box[YT];
    }

    private void note(float[] before, float[] after, int column, int row, double noise) {
        int at = row * width + column;
        double oldX = before[at + 1] - before[at - 1];
        double oldY = before[at + width] - before[at - width];
        double newX = after[at + 1] - after[at - 1];
        double newY = after[at + width] - after[at - width];
        double x = (oldX + newX) / 4;
        double y = (oldY + newY) / 4;
        double radial = x * (column - (width - 1) / 2.0) + y * (row - (height - 1) / 2.0);
        double change = before[at] - after[at];
        if (Double.isFinite(radial + change)) {
            box[XX] += x * x;
            box[XY] += x * y;
            box[YY] += y * y;
            box[XR] += x * radial;
            box[YR] += y * radial;
            box[RR] += radial * radial;
            box[XT] += x * change;
            box[YT] += y * change;
            box[RT] += radial * change;
            box[TT] += change * change - noise;
            double squares = oldX * oldX + oldY * oldY + newX * newX + newY * newY;
            box[SAME] += oldX * newX + oldY * newY - ALIKE / 2 * squares + noise;
        }
    }
}
