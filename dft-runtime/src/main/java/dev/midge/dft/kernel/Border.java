package dev.midge.dft.kernel;

import dev.midge.dft.signal.Axis;

/** What lies past the ends of an axis. */
public enum Border {
    ZERO,
    /** The other end. */
    WRAP,
    /** The end cell, again and again. */
    REPLICATE,
    /** A mirror image, in which the end cell comes twice. */
    REFLECT;

    /** An axis's own border. */
    public static Border of(Axis axis) {
        return axis.wrap() ? WRAP : ZERO;
    }

    /** The cell that stands for an index, which may lie outside the axis; -1 stands for zero. */
    public int cell(int index, int cells) {
        if (index >= 0 && index < cells) {
            return index;
        }
        int mirrored = Math.floorMod(index, 2 * cells);
        return switch (this) {
            case ZERO -> -1;
            case WRAP -> Math.floorMod(index, cells);
            case REPLICATE -> index < 0 ? 0 : cells - 1;
            case REFLECT -> mirrored < cells ? mirrored : 2 * cells - 1 - mirrored;
        };
    }
}
