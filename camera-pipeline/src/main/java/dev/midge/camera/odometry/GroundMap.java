package dev.midge.camera.odometry;

import dev.midge.camera.flow.FinePicture;
import dev.midge.dft.engine.Wiring;
import java.util.Arrays;

/** The ground around the camera, as the mean of all frames that have shown it. It scrolls along under the camera. */
final class GroundMap {
    /** A cell goes on following the newest frames, at one part in so many. */
    private static final float MOST_FRAMES = 200;

    /** Cells each way; x counts the rows. */
    final int side;

    final float[] grey;
    /** How many frames each cell is the mean of. */
    final float[] frames;

    private final float[] scratch;
    private final RowInSight sight;

    GroundMap(int side, Wiring wiring) {
        this.side = side;
        grey = wiring.memory(side * side);
        frames = wiring.memory(side * side);
        scratch = new float[side * side];
        sight = new RowInSight(side);
    }

    void clear() {
        Arrays.fill(frames, 0);
    }

    /** Brings the camera back over the middle, and adds its picture. Cells that it sways away from are kept. */
    void paint(FinePicture picture, GroundView view) {
        int rows = Math.round(view.values[GroundView.X] - side / 2f);
        int columns = Math.round(view.values[GroundView.Y] - side / 2f);
        if (rows != 0 || columns != 0) {
            scroll(grey, rows, columns);
            scroll(frames, rows, columns);
            view.values[GroundView.X] -= (float) rows;
            view.values[GroundView.Y] -= (float) columns;
        }
        for (int x = 0; x < side; x++) {
            sight.look(picture, view, x);
            for (int y = sight.start; y < sight.end; y++) {
                int at = x * side + y;
                float seen = sight.seen[y];
                if (!Float.isNaN(seen)) {
                    frames[at] = Math.min(MOST_FRAMES, frames[at] + 1);
                    grey[at] += (seen - grey[at]) / frames[at];
                }
            }
        }
    }

    /** The fewest frames behind any of the cells that {@link #slope} reads about this one. */
    float support(int at) {
        return Math.min(
                Math.min(frames[at - 2], frames[at + 2]), Math.min(frames[at - 2 * side], frames[at + 2 * side]));
    }

    /** Along x for a stride of {@link #side}, and along y for 1. */
    double slope(int at, int stride) {
        return (8 * (grey[at + stride] - grey[at - stride]) - (grey[at + 2 * stride] - grey[at - 2 * stride])) / 12;
    }

    private void scroll(float[] cells, int rows, int columns) {
        System.arraycopy(cells, 0, scratch, 0, cells.length);
        Arrays.fill(cells, 0);
        int kept = side - Math.abs(columns);
        for (int x = Math.max(0, -rows); kept > 0 && x < Math.min(side, side - rows); x++) {
            System.arraycopy(
                    scratch, (x + rows) * side + Math.max(0, columns), cells, x * side + Math.max(0, -columns), kept);
        }
    }
}
