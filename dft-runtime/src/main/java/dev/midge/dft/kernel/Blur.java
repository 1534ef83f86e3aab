package dev.midge.dft.kernel;

import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;

/**
 * Convolution with a Gaussian of total weight 1, one axis after another. It reaches five widths each way, or as far as
 * the axis allows, and counts no cell of a ring twice.
 */
public final class Blur {
    private static final double REACH_IN_WIDTHS = 5;

    private record Pass(float[] taps, int slab, int stride, boolean wrap) {
        int margin() {
            return (taps.length - 1) * stride;
        }
    }

    private final Pass[] passes;
    private final int cells;
    private final Scratch scratch;

    /** A blur with one standard deviation for each axis, in that axis's unit. */
    public Blur(Shape shape, double[] widths, Scratch scratch) {
        this.passes = new Pass[shape.rank()];
        this.cells = shape.cells();
        this.scratch = scratch;
        scratch.reserve(cells);
        for (int i = 0; i < passes.length; i++) {
            Axis axis = shape.axis(i);
            int stride = shape.stride(i);
            passes[i] = new Pass(taps(axis, widths[i] / axis.cellSize()), axis.cells() * stride, stride, axis.wrap());
            scratch.reservePadded(passes[i].slab + 2 * passes[i].margin());
        }
    }

    /** The blurred values, in scratch space that the next blur reuses. */
    public float[] apply(Kernels kernels, float[] values) {
        float[] from = values;
        float[] padded = scratch.padded;
        for (Pass pass : passes) {
            float[] to = from == scratch.ping ? scratch.pong : scratch.ping;
            int slab = pass.slab;
            int margin = pass.margin();
            if (!pass.wrap) {
                Arrays.fill(padded, 0, margin, 0);
                Arrays.fill(padded, margin + slab, 2 * margin + slab, 0);
            }
            // What one slab writes past its end, the next one overwrites.
            for (int start = 0; start < cells; start += slab) {
                System.arraycopy(from, start, padded, margin, slab);
                if (pass.wrap) {
                    System.arraycopy(from, start + slab - margin, padded, 0, margin);
                    System.arraycopy(from, start, padded, margin + slab, margin);
                }
                kernels.convolve(padded, margin, pass.stride, pass.taps, to, start, slab);
            }
            from = to;
        }
        return from;
    }

    private static float[] taps(Axis axis, double sigmaCells) {
        int room = axis.wrap() ? axis.cells() / 2 : axis.cells() - 1;
        int reach = (int) Math.min(room, Math.ceil(REACH_IN_WIDTHS * sigmaCells - 1e-6));
        double[] weights = new double[reach + 1];
        weights[0] = 1;
        double total = 1;
        for (int k = 1; k <= reach; k++) {
            weights[k] = StrictMath.exp(-0.5 * k * k / (sigmaCells * sigmaCells));
            if (axis.wrap() && 2 * k == axis.cells()) {
                weights[k] /= 2; // the opposite cell is reached from both sides
            }
            total += 2 * weights[k];
        }
        float[] taps = new float[reach + 1];
        for (int k = 0; k <= reach; k++) {
            taps[k] = (float) (weights[k] / total);
        }
        return taps;
    }
}
