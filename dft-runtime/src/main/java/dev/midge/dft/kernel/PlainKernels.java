package dev.midge.dft.kernel;

import java.util.Arrays;

/** Scalar loops. They define the bits that the vector kernels must give, and finish those kernels' last few values. */
final class PlainKernels extends Kernels {
    static final PlainKernels INSTANCE = new PlainKernels();

    private PlainKernels() {}

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public float sum(float[] values, int count, float[] partial) {
        Arrays.fill(partial, 0, PARTIAL_SUMS, 0);
        return finishSum(values, 0, count, partial);
    }

    static float finishSum(float[] values, int start, int count, float[] partial) {
        for (int i = start; i < count; i++) {
            partial[i & (PARTIAL_SUMS - 1)] += values[i];
        }
        return (quarter(partial, 0) + quarter(partial, 4)) + (quarter(partial, 8) + quarter(partial, 12));
    }

    private static float quarter(float[] partial, int start) {
        return (partial[start] + partial[start + 1]) + (partial[start + 2] + partial[start + 3]);
    }

    @Override
    public void addScaled(float gain, float[] from, float[] base, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = Math.fma(from[i], gain, base[i]);
        }
    }

    @Override
    public void relax(float[] u, float[] drive, float bias, float rate, int count) {
        for (int i = 0; i < count; i++) {
            u[i] = relaxed(u[i], drive[i], bias, rate);
        }
    }

    @Override
    public void logistic(float[] u, float beta, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = logisticOf(u[i], beta);
        }
    }

    @Override
    public void fastSigmoid(float[] u, float beta, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = fastSigmoidOf(u[i], beta);
        }
    }

    @Override
    void convolve(
            float[] from,
            int centre,
            int stride,
            float[] taps,
            int nearest,
            int farthest,
            float[] to,
            int start,
            int count) {
        // Four sums at once hide the latency of the fused multiply-add.
        for (int i = 0; i < count; i += 4) {
            int left = centre + i;

            float a = from[left] * taps[0];
            float b = from[left + 1] * taps[0];
            float c = from[left + 2] * taps[0];
            float d = from[left + 3] * taps[0];
            for (int k = nearest; k <= farthest; k++) {
                left = centre + i - k * stride;
                int right = centre + i + k * stride;
                float tap = taps[k];
                a = Math.fma(from[left] + from[right], tap, a);
                b = Math.fma(from[left + 1] + from[right + 1], tap, b);
                c = Math.fma(from[left + 2] + from[right + 2], tap, c);
                d = Math.fma(from[left + 3] + from[right + 3], tap, d);
            }
            to[start + i] = a;
            to[start + i + 1] = b;
            to[start + i + 2] = c;
            to[start + i + 3] = d;
        }
    }

    @Override
    void weigh(float[] from, int origin, int[] offsets, float[] weights, float[] to, int start, int count) {
        for (int i = 0; i < count; i++) {
            to[start + i] = from[origin + offsets[0] + i] * weights[0];
        }
        for (int k = 1; k < offsets.length; k++) {
            for (int i = 0; i < count; i++) {
                to[start + i] = Math.fma(from[origin + offsets[k] + i], weights[k], to[start + i]);
            }
        }
    }
}
