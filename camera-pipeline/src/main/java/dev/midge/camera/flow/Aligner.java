package dev.midge.camera.flow;

import java.util.Arrays;

/**
 * Finds the motion that lays one smoothed picture on another, by Gauss-Newton steps from a guess (the inverse
 * compositional method). Contrast and brightness are matched too, so exposure does not matter.
 */
final class Aligner {
    private static final int COLUMNS = 6;
    private static final int ROWS = 4;
    private static final int LEAST_TILE_SIDE = 2;
    private static final double SETTLED_PIXELS = 0.06;

    private final int width;
    private final int height;
    private final float centreX;
    private final float centreY;
    private final Tile[] tiles = new Tile[COLUMNS * ROWS];
    private final TileFit fit;
    private final Motion correction = new Motion();
    private final Motion guess = new Motion();

    private int left;
    private int right;
    private int top;
    private int bottom;
    private boolean fitted;

    Aligner(int width, int height) {
        this.width = width;
        this.height = height;
        centreX = (width - 1) / 2f;
        centreY = (height - 1) / 2f;
        Arrays.setAll(tiles, i -> new Tile(width, height, (width / COLUMNS + 1) * (height / ROWS + 1)));
        fit = new TileFit(tiles);
    }

    /** See {@link TileFit#residual}; infinite where the last alignment failed. */
    double residual() {
        return fitted ? fit.residual() : Double.POSITIVE_INFINITY;
    }

    /** See {@link TileFit#misfit}. */
    double misfit() {
        return fitted ? fit.misfit() : Double.POSITIVE_INFINITY;
    }

    /** See {@link TileFit#quality}. */
    double quality() {
        return fitted ? fit.quality() : 0;
    }

    /** The distance of a typical pixel from the centre. */
    double radius() {
        return (centreX + centreY) / 2;
    }

    /**
     * Improves {@code motion}, which takes points of {@code before} to the same points of {@code after}. It stops early
     * once it is more than {@code leashPixels} from where it began. Returns whether it settled.
     */
    boolean align(float[] before, FinePicture after, Motion motion, int mostSteps, double leashPixels) {
        right = 0;
        guess.set(motion);
        double[] step = fit.step;
        for (int i = 0; i < mostSteps && motion.distance(guess, radius()) <= leashPixels; i++) {
            fitted = chooseWindow(before, motion) && compare(after, motion);
            if (!fitted) {
                return false;
            }
            correction.set(1 + step[2], step[3], step[0], step[1]);
            correction.invert();
            motion.setChain(correction, motion);
            if (Motion.length(step[0], step[1]) + radius() * Motion.length(step[2], step[3]) < SETTLED_PIXELS) {
                return true;
            }
        }
        return false;
    }

    private boolean compare(FinePicture after, Motion motion) {
        for (Tile tile : tiles) {
            tile.compare(after, motion);
        }
        return fit.solve();
    }

    /** Picks the pixels that stay clear of both pictures' borders. Returns false where too few do. */
    private boolean chooseWindow(float[] before, Motion motion) {
        double zoom = Math.abs(motion.real() - 1);
        double turn = Math.abs(motion.imaginary());
        double marginX = 0.6 + zoom * centreX + turn * centreY;
        double marginY = 0.6 + zoom * centreY + turn * centreX;
        if (!(marginX + Math.abs(motion.x()) < centreX && marginY + Math.abs(motion.y()) < centreY)) {
            return false;
        }
        // A window that is a little too wide is kept, since cutting it anew costs as much as a step.
        double spare = 0.4;
        if (right > 0
                && left + motion.x() >= marginX - spare
                && right + motion.x() <= width - marginX + spare
                && top + motion.y() >= marginY - spare
                && bottom + motion.y() <= height - marginY + spare) {
            return true;
        }
        left = (int) Math.max(1, Math.ceil(marginX - motion.x()));
        right = (int) Math.min(width - 1, Math.floor(width - marginX - motion.x()));
        top = (int) Math.max(1, Math.ceil(marginY - motion.y()));
        bottom = (int) Math.min(height - 1, Math.floor(height - marginY - motion.y()));
        int across = right - left;
        int down = bottom - top;
        if (across < COLUMNS * LEAST_TILE_SIDE || down < ROWS * LEAST_TILE_SIDE) {
            return false;
        }
        for (int i = 0; i < tiles.length; i++) {
            int column = i % COLUMNS;
            int row = i / COLUMNS;
            tiles[i].cut(
                    before,
                    left + column * across / COLUMNS,
                    left + (column + 1) * across / COLUMNS,
                    top + row * down / ROWS,
                    top + (row + 1) * down / ROWS);
        }
        fit.begin();
        return true;
    }
}
