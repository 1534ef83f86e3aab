package dev.midge.dft.kernel;

import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A separable convolution, one axis after another from the fastest. Stretches of zeros cost next to nothing. */
public final class Blur {
    /** The weights along one axis, for offsets from minus to plus its reach: {@code out[i] = sum of w[o] in[i - o]}. */
    public record Taps(float[] weights, Border border) {}

    private final Pass[] passes;
    private final int cells;
    private final Scratch scratch;

    /** With taps for each axis. No weight may be negative, or skipping zeros would change the sign of some. */
    public Blur(Shape shape, List<Taps> taps, Scratch scratch) {
        this.cells = shape.cells();
        this.scratch = scratch;
        passes = IntStream.range(0, shape.rank())
                .map(i -> shape.rank() - 1 - i)
                .mapToObj(axis -> new Pass(taps.get(axis), shape.axis(axis).cells(), shape.stride(axis)))
                .toArray(Pass[]::new);
        scratch.reserve(cells);
        Stream.of(passes).forEach(pass -> scratch.reservePadded(pass.slab + 2 * pass.margin));
    }

    /** The blurred values, in scratch space that the next blur reuses. */
    public float[] apply(Kernels kernels, float[] values) {
        float[] from = values;
        for (Pass pass : passes) {
            float[] to = from == scratch.ping ? scratch.pong : scratch.ping;
            // What one slab writes past its end, the next one overwrites.
            for (int start = 0; start < cells; start += pass.slab) {
                if (scratch.skipsQuiet
                        && Arrays.equals(from, start, start + pass.slab, scratch.zeros(), 0, pass.slab)) {
                    Arrays.fill(to, start, start + pass.slab, 0);
                } else {
                    pass.pad(from, start, scratch.padded);
                    pass.convolve(kernels, scratch.padded, to, start);
                }
            }
            from = to;
        }
        return from;
    }

    /** One axis. A slab is all the cells that share their positions along the slower axes. */
    private static final class Pass {
        final int slab;
        final int margin;
        private final int length;
        private final int stride;
        private final int reach;
        private final Border border;
        private final float[] weights;

        /** The weights from the centre outwards, where they are symmetric; else empty. */
        private final float[] half;

        Pass(Taps taps, int length, int stride) {
            this.length = length;
            this.stride = stride;
            weights = taps.weights();
            border = taps.border();
            reach = weights.length / 2;
            slab = length * stride;
            margin = reach * stride;
            boolean symmetric = IntStream.range(0, reach).allMatch(k -> weights[k] == weights[2 * reach - k]);
            half = Arrays.copyOfRange(weights, symmetric ? reach : weights.length, weights.length);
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
                    System.arraycopy(
                            from, start + border.cell(-k, length) * stride, padded, margin - k * stride, stride);
                    System.arraycopy(
                            from,
                            start + border.cell(length - 1 + k, length) * stride,
                            padded,
                            margin + slab + (k - 1) * stride,
                            stride);
                }
            }
        }

        void convolve(Kernels kernels, float[] padded, float[] to, int start) {
            if (half.length > 0) {
                kernels.convolve(padded, margin, stride, half, to, start, slab);
                return;
            }
            for (int i = 0; i < slab; i++) {
                float sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum = Math.fma(weights[k], padded[2 * margin + i - k * stride], sum);
                }
                to[start + i] = sum;
            }
        }
    }
}
