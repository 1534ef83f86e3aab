package dev.midge.sim.world;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.Param;

/** The grounds that can be generated. All but the terrain are black shapes on white, after Hofman (2009). */
public enum GroundPattern {
    /** {@link Ground#terrain}. */
    TERRAIN,
    /** A grid of circles. */
    CIRCLES,
    /** A grid of squares. */
    SQUARES,
    /** One circle at the origin, far from the next. */
    DISC;

    private static final int SIZE = 40;
    private static final int SPACING = 96;
    private static final int LONE_SPACING = 1024;
    private static final int BLACK = 20;
    private static final int WHITE = 235;

    /** The key in the {@code sim} section. */
    public static final Param<GroundPattern> KEY = Param.choice(
                    "ground",
                    GroundPattern.class,
                    "The ground, where no picture is given. Shapes are " + SIZE + " of its pixels wide and " + SPACING
                            + " apart; a disc is one circle.")
            .orElse("terrain");

    /** One tile of it. Only the terrain depends on the seed. */
    public GreyPicture picture(long seed) {
        if (this == TERRAIN) {
            return Ground.terrain(seed);
        }
        int side = this == DISC ? LONE_SPACING : SPACING;
        byte[] pixels = new byte[side * side];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / side;
            double x = Math.abs(i % side + 0.5 - side / 2.0);
            double y = Math.abs(row + 0.5 - side / 2.0);
            double fromCentre = this == SQUARES ? Math.max(x, y) : Thing.length(x, y);
            pixels[i] = (byte) (fromCentre < SIZE / 2.0 ? BLACK : WHITE);
        }
        return new GreyPicture(side, side, pixels);
    }
}
