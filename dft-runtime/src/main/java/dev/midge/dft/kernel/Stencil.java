package dev.midge.dft.kernel;

import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A convolution with a kernel that is not separable, whose middle cell is its centre. */
public final class Stencil {
    /** For each cell of the padded input, the cell that it copies, or -1 for zero. */
    private final int[] sources;
    /** Where each row of the result starts in the padded input, and where each weight lies from there. */
    private final int[] rows;

    private final int[] offsets;
    private final int columns;
    private final Scratch scratch;

    /** The kernel has as many axes as the shape, and there is a border for each. */
    public Stencil(Shape shape, Shape kernel, List<Border> borders, Scratch scratch) {
        int[] from = {0};
        int[] starts = {0};
        int[] shifts = {0};
        for (int a = 0; a < shape.rank(); a++) {
            int cells = shape.axis(a).cells();
            int side = kernel.axis(a).cells();
            int padded = cells + side - 1;
            Border border = borders.get(a);
            from = grow(from, padded, (outer, i) -> {
                int cell = border.cell(i - (side - 1) + side / 2, cells);
                return outer < 0 || cell < 0 ? -1 : outer * cells + cell;
            });
            starts = grow(starts, a + 1 < shape.rank() ? cells : 1, (outer, i) -> outer * padded + i);
            shifts = grow(shifts, side, (outer, k) -> outer * padded + side - 1 - k);
        }
        sources = from;
        rows = starts;
        offsets = shifts;
        columns = shape.axis(shape.rank() - 1).cells();
        this.scratch = scratch;
        scratch.reserve(shape.cells());
        scratch.reservePadded(sources.length);
    }

    /** How many cells the input has with its borders. */
    public static double paddedCells(Shape shape, Shape kernel) {
        return IntStream.range(0, shape.rank())
                .mapToDouble(a -> shape.axis(a).cells() + kernel.axis(a).cells() - 1)
                .reduce(1, (a, b) -> a * b);
    }

    /** The result, in scratch space that the next convolution reuses. */
    public float[] apply(Kernels kernels, float[] values, float[] weights) {
        for (int i = 0; i < sources.length; i++) {
            scratch.padded[i] = sources[i] < 0 ? 0 : values[sources[i]];
        }
        for (int row = 0; row < rows.length; row++) {
            kernels.weigh(scratch.padded, rows[row], offsets, weights, scratch.ping, row * columns, columns);
        }
        return scratch.ping;
    }

    /** A table over one more axis. */
    private static int[] grow(int[] table, int length, IntBinaryOperator entry) {
        return IntStream.range(0, table.length * length)
                .map(i -> entry.applyAsInt(table[i / length], i % length))
                .toArray();
    }
}
