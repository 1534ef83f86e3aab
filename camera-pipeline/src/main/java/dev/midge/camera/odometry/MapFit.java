package dev.midge.camera.odometry;

import dev.midge.camera.flow.Cholesky;
import dev.midge.camera.flow.FinePicture;
import java.util.Arrays;

/**
 * Finds the view from which a map looks like a picture, by Gauss-Newton steps from a guess. A tilt shifts the picture
 * as a move does, and is told from one by the perspective that it brings.
 */
final class MapFit {
    private static final int MOST_STEPS = 4;
    private static final double SETTLED_PIXELS = 0.03;
    private static final int LEAST_CELLS = 30;
    /** A cell that is the mean of so many frames counts half. */
    private static final double HALF_TRUST_FRAMES = 3;
    /** So does one whose squared difference is so many times the mean. */
    private static final double OUTLIER = 30;
    /** In grey levels squared. */
    private static final double LEAST_RESIDUAL = 0.1;
    /** Smoothing makes neighbours' noise alike, so that about this many cells hold one independent difference. */
    private static final double CELLS_A_SAMPLE = 4;
    /** How far each value may well lie from its guess. Less would make the fit lag a swing, and bend the map. */
    private static final double[] LEEWAY = {10, 10, 0.3, 0.3, 0.3, 0.3, 0.1, 20};
    /** And how far roll and pitch may from the lean, in radians. */
    private static final double SWAY = 0.15;

    private final double[] normal = new double[Cholesky.at(GroundView.FLOATS, 0)];
    private final double[] step = new double[GroundView.FLOATS];
    private final double[] moved = new double[GroundView.FLOATS];
    private final double[] effect = new double[GroundView.FLOATS];
    private double residual;
    private double variance;
    private final RowInSight sight;

    MapFit(GroundMap map) {
        sight = new RowInSight(map.side);
    }

    /** Improves the view. Returns the share of the map's variance that the picture then explains, or 0. */
    double fit(GroundMap map, FinePicture picture, GroundView view, double[] lean) {
        Arrays.fill(moved, 0);
        residual = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_STEPS; round++) {
            if (!gather(map, picture, view)) {
                return 0;
            }
            for (int i = 0; i < step.length; i++) {
                draw(i, -moved[i], LEEWAY[i]);
            }
            draw(GroundView.ROLL, lean[0] - view.values[GroundView.ROLL], SWAY);
            draw(GroundView.PITCH, lean[1] - view.values[GroundView.PITCH], SWAY);
            Cholesky.solve(normal, step, 0);
            view.move(step);
            double largest = 0;
            for (int i = 0; i < step.length; i++) {
                moved[i] += step[i];
                largest = i > GroundView.PITCH
                        ? largest
                        : Math.max(largest, Math.abs(step[i]) * (i > GroundView.Y ? view.focal : 1));
            }
            if (round > 0 && largest < SETTLED_PIXELS) {
                break;
            }
        }
        return variance > residual ? 1 - residual / variance : 0;
    }

    /** Adds the belief that a value should change by so much, give or take a leeway. */
    private void draw(int value, double change, double leeway) {
        double stiffness = CELLS_A_SAMPLE * residual / (leeway * leeway);
        normal[Cholesky.at(value, value)] += stiffness;
        step[value] += stiffness * change;
    }

    /** Adds up the normal equations. Returns false where too little of the map is in sight. */
    private boolean gather(GroundMap map, FinePicture picture, GroundView view) {
        Arrays.fill(normal, 0);
        Arrays.fill(step, 0);
        int cells = 0;
        double squares = 0;
        for (int x = 2; x < map.side - 2; x++) {
            sight.look(picture, view, x);
            int end = Math.min(sight.end, map.side - 2);
            for (int y = Math.max(sight.start, 2); y < end; y++) {
                int at = x * map.side + y;
                double support = map.frames[at] == 0 ? 0 : map.support(at);
                double difference = support == 0 ? Double.NaN : sight.seen[y] - map.grey[at];
                if (!Double.isNaN(difference)) {
                    double weight = support
                            / (support + HALF_TRUST_FRAMES)
                            / (1 + difference * difference / (OUTLIER * residual));
                    findEffects(map, view, x, y);
                    add(difference, weight);
                    squares += weight * difference * difference;
                    cells++;
                }
            }
        }
        double weights = normal[Cholesky.at(GroundView.BRIGHTNESS, GroundView.BRIGHTNESS)];
        double mean = normal[Cholesky.at(GroundView.BRIGHTNESS, GroundView.CONTRAST)] / weights;
        variance = normal[Cholesky.at(GroundView.CONTRAST, GroundView.CONTRAST)] / weights - mean * mean;
        residual = Math.max(LEAST_RESIDUAL, squares / weights);
        return cells >= LEAST_CELLS;
    }

    /** The difference that an error in each of the view's values would leave at a cell. */
    private void findEffects(GroundMap map, GroundView view, int x, int y) {
        int at = x * map.side + y;
        double slopeX = map.slope(at, map.side);
        double slopeY = map.slope(at, 1);
        double slopeAhead = view.ahead(slopeX, slopeY);
        double slopeRight = view.right(slopeX, slopeY);
        double ahead = view.ahead(x - view.values[GroundView.X], y - view.values[GroundView.Y]);
        double right = view.right(x - view.values[GroundView.X], y - view.values[GroundView.Y]);
        double outward = slopeAhead * ahead + slopeRight * right;
        double bend = outward / view.height();
        effect[GroundView.X] = slopeAhead;
        effect[GroundView.Y] = slopeRight;
        effect[GroundView.RISE] = outward;
        effect[GroundView.YAW] = slopeRight * ahead - slopeAhead * right;
        effect[GroundView.ROLL] = -slopeRight * view.height() - bend * right;
        effect[GroundView.PITCH] = slopeAhead * view.height() + bend * ahead;
        effect[GroundView.CONTRAST] = -map.grey[at];
        effect[GroundView.BRIGHTNESS] = -1;
    }

    /** Row by row, since the JIT unrolls a loop of constant length, and that is several times as fast here. */
    private void add(double difference, double weight) {
        addRow(0, difference, weight);
        addRow(1, difference, weight);
        addRow(2, difference, weight);
        addRow(3, difference, weight);
        addRow(4, difference, weight);
        addRow(5, difference, weight);
        addRow(6, difference, weight);
        addRow(7, difference, weight);
    }

    private void addRow(int row, double difference, double weight) {
        double weighted = weight * effect[row];
        step[row] += weighted * difference;
        for (int column = 0; column <= row; column++) {
            normal[Cholesky.at(row, column)] += weighted * effect[column];
        }
    }
}
