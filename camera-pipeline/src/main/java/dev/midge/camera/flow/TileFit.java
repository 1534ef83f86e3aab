package dev.midge.camera.flow;

import java.util.Arrays;

/** One Gauss-Newton step over tiles, each weighted by how well it fits, so that an object that moves by itself has little say. */
final class TileFit {
    /** The variance that rounding to 8 bits leaves in a smoothed difference, in grey levels squared. */
    private static final double LEAST_RESIDUAL = 0.03;
    /** Tiles that fit no more than this many times worse than the median one count in full. */
    private static final double FULL_WEIGHT = 1.5;
    /** Nor does a tile lose weight for a misfit of this many square pixels, which aliasing can cause. */
    private static final double SLACK = 0.02;
    /** In each round, the most that a tile counts for, in median textures: first area decides, then contrast refines. */
    private static final double[] MOST_TEXTURE = {0.5, 0.5, 4};
    /** The mean texture may be this many times the usual one. */
    private static final double MOST_MEAN_TEXTURE = 6;
    /** In comparing alignments, a tile gains little by fitting better than this many square pixels. */
    private static final double GOOD_ENOUGH = 0.5;
    /** Noise alone gives a squared slope of half the residual; this leaves a margin for chance. */
    private static final double NOISE_SLOPE = 0.75;
    /** Keeps the equations solvable on a blank picture. */
    private static final double DAMPING = 1e-3;

    /** The solution, in the order of {@link Tile#UNKNOWNS}. */
    final double[] step = new double[Tile.UNKNOWNS];

    private final Tile[] tiles;
    private final Median textures;
    private final Median offsets;
    private final Median residuals;
    private final double[] stepProducts = new double[Tile.UNKNOWNS * (Tile.UNKNOWNS + 1) / 2];
    private final double[] normal = new double[stepProducts.length];
    private double usualTexture;
    private double residual;
    private double weakestSlopes;

    TileFit(Tile[] tiles) {
        this.tiles = tiles;
        textures = new Median(tiles.length);
        offsets = new Median(tiles.length);
        residuals = new Median(tiles.length);
    }

    /** For tiles that have just been cut. */
    void begin() {
        double mean = 0;
        for (int i = 0; i < tiles.length; i++) {
            textures.values[i] = tiles[i].texture;
            mean += tiles[i].texture / tiles.length;
        }
        // Where most tiles are blank, the median is only noise.
        usualTexture = Math.max(textures.get(), mean / MOST_MEAN_TEXTURE) + DAMPING;
        for (Tile tile : tiles) {
            tile.weight = vote(tile, 1);
        }
    }

    /** For tiles that have just been compared. Returns false where the contrasts are too unlike. */
    boolean solve() {
        // A fitted gain would come out too low in noise, and that error would leak into the zoom.
        double own = 0;
        double other = 0;
        for (Tile tile : tiles) {
            own += tile.weight * tile.contrast;
            other += tile.weight * tile.otherContrast();
        }
        double gain = Math.sqrt(own / other);
        if (!(gain > 0.2 && gain < 5)) {
            return false;
        }
        for (int i = 0; i < tiles.length; i++) {
            tiles[i].amplify(gain);
            offsets.values[i] = tiles[i].pulls[Tile.UNKNOWNS - 1] / tiles[i].count;
        }
        Arrays.fill(step, 0);
        step[Tile.UNKNOWNS - 1] = offsets.get();
        for (double mostTexture : MOST_TEXTURE) {
            reweigh(mostTexture);
            gather();
            weakestSlopes = (normal[0] + normal[2] - Motion.length(normal[0] - normal[2], 2 * normal[1])) / 2;
            Cholesky.solve(normal, step, DAMPING * normal[normal.length - 1]);
        }
        return Double.isFinite(step[0]);
    }

    /** The mean squared difference that is left in the median tile. */
    double residual() {
        return residual;
    }

    /** From 0 to 1: how far the texture, in its weakest direction, stands above what is left unexplained. */
    double quality() {
        double noise = 0;
        for (Tile tile : tiles) {
            noise += NOISE_SLOPE * tile.weight * tile.residual * tile.count;
        }
        return weakestSlopes > noise ? 1 - noise / weakestSlopes : 0;
    }

    /** Compares two alignments of the same pictures: lower is better, and each tile has a limited say. */
    double misfit() {
        double product = 1;
        for (Tile tile : tiles) {
            product *= GOOD_ENOUGH + tile.residual / (tile.texture + LEAST_RESIDUAL);
        }
        return StrictMath.log(product) / tiles.length;
    }

    private double vote(Tile tile, double mostTexture) {
        return tile.texture > mostTexture * usualTexture ? mostTexture * usualTexture / tile.texture : 1;
    }

    private void reweigh(double mostTexture) {
        for (int i = 0, at = 0; i < step.length; i++) {
            for (int j = 0; j <= i; j++) {
                stepProducts[at++] = (i == j ? 1 : 2) * step[i] * step[j];
            }
        }
        for (int i = 0; i < tiles.length; i++) {
            tiles[i].residual = Math.max(LEAST_RESIDUAL, tiles[i].unexplained(step, stepProducts));
            residuals.values[i] = tiles[i].residual;
        }
        residual = residuals.get();
        for (Tile tile : tiles) {
            double fit = Math.min(1, (FULL_WEIGHT * residual + SLACK * tile.texture) / tile.residual);
            tile.weight = vote(tile, mostTexture) * fit * fit;
        }
    }

    private void gather() {
        Arrays.fill(step, 0);
        Arrays.fill(normal, 0);
        for (Tile tile : tiles) {
            for (int i = 0; i < Tile.UNKNOWNS; i++) {
                step[i] += tile.weight * tile.pulls[i];
            }
            for (int i = 0; i < Tile.UNKNOWNS * (Tile.UNKNOWNS + 1) / 2; i++) {
                normal[i] += tile.weight * tile.slopeProducts[i];
            }
        }
    }
}
