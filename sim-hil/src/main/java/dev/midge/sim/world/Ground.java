package dev.midge.sim.world;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.math.Noise;
import java.util.ArrayList;
import java.util.List;

/** Flat ground: a grey picture with north at its top and its centre at the origin, mirrored at its edges without end. */
public final class Ground {
    private static final int TERRAIN_SIDE = 1024;

    /** The picture, then copies of half the size each, for cameras that see it from afar. */
    private final List<GreyPicture> levels = new ArrayList<>();

    private final double widthMetres;
    private final double heightMetres;

    /** Lays out a picture, each of whose pixels is so many metres wide. */
    public Ground(GreyPicture picture, double metresPerPixel) {
        widthMetres = picture.width() * metresPerPixel;
        heightMetres = picture.height() * metresPerPixel;
        GreyPicture level = picture;
        levels.add(level);
        while (Math.min(level.width(), level.height()) >= 4) {
            level = halve(level);
            levels.add(level);
        }
    }

    /** Generated terrain: blotches of every size, from fields down to tufts. */
    public static GreyPicture terrain(long seed) {
        float[] sum = new float[TERRAIN_SIDE * TERRAIN_SIDE];
        for (int size = 256; size >= 4; size /= 2) {
            int knots = TERRAIN_SIDE / size + 1;
            float[] lattice = new float[knots * knots];
            new Noise(seed, size).addNormal((float) (7 * StrictMath.pow(size, 0.2)), lattice, lattice.length);
            for (int i = 0; i < sum.length; i++) {
                int x = i % TERRAIN_SIDE;
                int y = i / TERRAIN_SIDE;
                int at = y / size * knots + x / size;
                float across = ease((float) (x % size) / size);
                float upper = lattice[at] + across * (lattice[at + 1] - lattice[at]);
                float lower = lattice[at + knots] + across * (lattice[at + knots + 1] - lattice[at + knots]);
                sum[i] += upper + ease((float) (y % size) / size) * (lower - upper);
            }
        }
        byte[] pixels = new byte[sum.length];
        for (int i = 0; i < sum.length; i++) {
            pixels[i] = (byte) Math.max(0, Math.min(255, Math.round(128 + sum[i])));
        }
        return new GreyPicture(TERRAIN_SIDE, TERRAIN_SIDE, pixels);
    }

    /** The level of detail for points that are this far apart. */
    public int levelFor(double spacingMetres) {
        int level = 0;
        while (level + 1 < levels.size() && widthMetres / levels.get(level + 1).width() <= spacingMetres) {
            level++;
        }
        return level;
    }

    /** The grey level, from 0 to 255, at a point. */
    public double grey(double north, double east, int level) {
        GreyPicture picture = levels.get(level);
        int width = picture.width();
        int height = picture.height();
        double x = mirror(0.5 + east / widthMetres, width);
        double y = mirror(0.5 - north / heightMetres, height);
        int column = (int) x;
        int row = (int) y;
        int at = row * width + column;
        int right = column + 1 < width ? 1 : 0;
        int below = row + 1 < height ? width : 0;
        byte[] pixels = picture.pixels();
        double upper = blend(pixels[at], pixels[at + right], x - column);
        return upper + (y - row) * (blend(pixels[at + below], pixels[at + below + right], x - column) - upper);
    }

    /** From a fraction of the picture, which may lie outside it, to a position between pixel centres. */
    private static double mirror(double fraction, int pixels) {
        double position = Math.abs(fraction - 2 * Math.rint(fraction / 2)) * pixels - 0.5;
        return position > 0 ? position : 0;
    }

    private static double blend(byte a, byte b, double share) {
        return (a & 0xFF) + share * ((b & 0xFF) - (a & 0xFF));
    }

    private static float ease(float t) {
        return t * t * (3 - 2 * t);
    }

    private static GreyPicture halve(GreyPicture picture) {
        int width = picture.width() / 2;
        byte[] pixels = new byte[width * (picture.height() / 2)];
        for (int i = 0; i < pixels.length; i++) {
            int sum = 2;
            for (int corner = 0; corner < 4; corner++) {
                sum += picture.pixels()[(i / width * 2 + corner / 2) * picture.width() + i % width * 2 + corner % 2]
                        & 0xFF;
            }
            pixels[i] = (byte) (sum / 4);
        }
        return new GreyPicture(width, picture.height() / 2, pixels);
    }
}
