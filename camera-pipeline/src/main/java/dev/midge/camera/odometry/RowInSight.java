package dev.midge.camera.odometry;

import dev.midge.camera.flow.FinePicture;

/** What a picture shows along one row of a {@link GroundMap}. Short loops, one after another, keep the processor busy. */
final class RowInSight {
    /** An edge of the picture with less slope runs along the map's rows. */
    private static final double LEAST_SLOPE = 1e-4;

    /** From {@link #start} to before {@link #end}, in the map's exposure; NaN where a cell is out of sight. */
    final float[] seen;

    int start;
    int end;

    private final float[] columns;
    private final float[] rows;

    RowInSight(int cells) {
        seen = new float[cells];
        columns = new float[cells];
        rows = new float[cells];
    }

    void look(FinePicture picture, GroundView view, int x) {
        findSpan(view, x);
        for (int y = start; y < end; y++) {
            view.project(x, y, columns, rows);
        }
        float gain = 1 + view.values[GroundView.CONTRAST];
        float brightness = view.values[GroundView.BRIGHTNESS];
        for (int y = start; y < end; y++) {
            seen[y] = Float.isNaN(columns[y]) ? Float.NaN : picture.atHalves(columns[y], rows[y]) * gain + brightness;
        }
    }

    /** Finds a span that holds all cells in sight, and hardly more. */
    private void findSpan(GroundView view, int x) {
        start = 0;
        end = seen.length;
        for (int edge = 0; edge < 4; edge++) {
            double atZero = view.inside(edge, x, 0);
            double slope = view.inside(edge, x, 1) - atZero;
            int crossing = (int) (-atZero / slope);
            if (slope > LEAST_SLOPE) {
                start = Math.max(start, crossing);
            } else if (slope < -LEAST_SLOPE) {
                end = Math.min(end - 2, crossing) + 2;
            } else if (atZero < -1) {
                end = 0;
            }
        }
    }
}
