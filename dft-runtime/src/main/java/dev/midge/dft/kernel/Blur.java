package dev.midge.dft.kernel;

import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A separable convolution, one axis after another from the fastest. Stretches of zeros cost next to nothing. */
public final class Blur {

    private final Pass[] passes;
    private final int cells;
    private final Scratch scratch;

    /** With taps for each axis.  */
    public Blur(Shape shape, List<Taps> taps, Scratch scratch) {
        this.cells = shape.cells();
        this.scratch = scratch;
        passes = IntStream.range(0, shape.rank())
                .map(i -> shape.rank() - 1 - i)
                .mapToObj(axis -> new Pass(taps.get(axis), shape.axis(axis).cells(), shape.stride(axis)))
                .toArray(Pass[]::new);
        scratch.reserve(cells);
        Stream.of(passes).forEach(pass -> scratch.reservePadded(pass.slab + 2 * pass.taps.mostReach() * pass.stride));
    }

    /** The blurred values, in scratch space that the next blur reuses. */
    public float[] apply(Kernels kernels, float[] values) {
        float[] from = values;
        for (Pass pass : passes) {
            pass.update();
            float[] to = from == scratch.ping ? scratch.pong : scratch.ping;
            // What one slab writes past its end, the next one overwrites.
            for (int start = 0; start < cells; start += pass.slab) {
                if (scratch.skipsQuiet
                        && Arrays.equals(from, start, start + pass.slab, scratch.zeros(), 0, pass.slab)) {
                    Arrays.fill(to, start, start + pass.slab, 0);
                } else {
                    pass.pad(from, start, scratch.padded);
                    pass.convolve(kernels, scratch, to, start);
                }
            }
            from = to;
        }
        return from;
    }

    /** One axis. A slab is all the cells that share their positions along the slower axes. */
    private static final class Pass {
        /** A slab is cut into bands of rows with about this many cells, if it has enough for three. */
        private static final int BAND_CELLS = 256;

        private final Taps taps;
        private final int slab;
        private final int length;
        private final int stride;
        private final Border border;
        private final float[] weights;
        private final int[] offsets;
        private final int bandRows;
        /** For each padded row, the nearest row at or after it, and at or before it, that is not all zeros. */
        private final int[] nextLoud;

        private final int[] lastLoud;

        private int reach;
        private int margin;

        Pass(Taps taps, int length, int stride) {
            this.taps = taps;
            this.length = length;
            this.stride = stride;
            weights = taps.weights();
            border = taps.border();
            slab = length * stride;
            offsets = IntStream.range(0, taps.symmetric() ? 0 : weights.length)
                    .map(k -> -k * stride)
                    .toArray();
            bandRows = stride > 1 && slab >= 3 * BAND_CELLS ? Math.max(1, BAND_CELLS / stride) : length;
            nextLoud = new int[bandRows < length ? length + 2 * taps.mostReach() : 0];
            lastLoud = new int[nextLoud.length];
        }

        void update() {
            reach = taps.update();
            margin = reach * stride;
        }

        void pad(float[] from, int start, float[] padded) {
            System.arraycopy(from, start, padded, margin, slab);
            if (border == Border.ZERO) {
                Arrays.fill(padded, 0, margin, 0);
                Arrays.fill(padded, margin + slab, 2 * margin + slab, 0);
            } else if (border == Border.WRAP && reach <= length) {
                System.arraycopy(from, start + slab - margin, padded, 0, margin);
                System.arraycopy(from, start, padded, margin + slab, margin);
            } else {
                for (int k = 1; k <= reach; k++) {
                    int before = start + border.cell(-k, length) * stride;
                    int after = start + border.cell(length - 1 + k, length) * stride;
                    System.arraycopy(from, before, padded, margin - k * stride, stride);
                    System.arraycopy(from, after, padded, margin + slab + (k - 1) * stride, stride);
                }
            }
        }

        void convolve(Kernels kernels, Scratch scratch, float[] to, int start) {
            if (offsets.length > 0) {
                kernels.weigh(scratch.padded, 2 * margin, offsets, weights, to, start, slab);
            } else if (scratch.skipsQuiet && bandRows < length) {
                findLoudRows(scratch);
                convolveBands(kernels, scratch.padded, to, start);
            } else {
                kernels.convolve(scratch.padded, margin, stride, weights, 1, reach, to, start, slab);
            }
        }

        private void findLoudRows(Scratch scratch) {
            int rows = length + 2 * reach;
            int none = rows + reach;
            for (int row = 0, last = -none; row < rows; row++) {
                boolean quiet =
                        Arrays.equals(scratch.padded, row * stride, (row + 1) * stride, scratch.zeros(), 0, stride);
                last = quiet ? last : row;
                lastLoud[row] = last;
            }
            for (int row = rows - 1, next = none; row >= 0; row--) {
                next = lastLoud[row] == row ? row : next;
                nextLoud[row] = next;
            }
        }

        /** Each band takes only the taps that reach a loud row. The others would add zeros. */
        private void convolveBands(Kernels kernels, float[] padded, float[] to, int start) {
            for (int first = reach; first < reach + length; first += bandRows) {
                int last = Math.min(first + bandRows, reach + length) - 1;
                int nearest = Math.max(1, Math.min(nextLoud[first] - last, first - lastLoud[last]));
                int farthest =
                        Math.min(reach, Math.max(last - nextLoud[first - reach], lastLoud[last + reach] - first));
                int target = start + (first - reach) * stride;
                int count = (last + 1 - first) * stride;
                kernels.convolve(padded, first * stride, stride, weights, nearest, farthest, to, target, count);
            }
        }
    }
}
