package dev.midge.dft.kernel;

import dev.midge.dft.math.Exp;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, loaded by name. No vector leaves a method or is passed to a helper: one that the
 * compiler failed to inline would be boxed on the heap. Nor does a running sum start as the shared zero vector, which now and then has the same effect.
 */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    VectorKernels() {
        if (LANES < 4 || LANES > PARTIAL_SUMS) {
            throw new UnsupportedOperationException("vectors of " + LANES + " floats");
        }
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public float sum(float[] values, int count, float[] partial) {
        int whole = count & -PARTIAL_SUMS;
        if (whole == 0) {
            return plain().sum(values, count, partial);
        }
        for (int lane = 0; lane < PARTIAL_SUMS; lane += LANES) {
            FloatVector sum = FloatVector.fromArray(SPECIES, values, lane).add(0f);
            for (int i = lane + PARTIAL_SUMS; i < whole; i += PARTIAL_SUMS) {
                sum = sum.add(FloatVector.fromArray(SPECIES, values, i));
            }
            sum.intoArray(partial, lane);
        }
        return PlainKernels.finishSum(values, whole, count, partial);
    }

    @Override
    public void addScaled(float gain, float[] from, float[] base, float[] to, int count) {
        FloatVector gains = FloatVector.broadcast(SPECIES, gain);
        int whole = count & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector.fromArray(SPECIES, from, i)
                    .fma(gains, FloatVector.fromArray(SPECIES, base, i))
                    .intoArray(to, i);
        }
        for (int i = whole; i < count; i++) {
            to[i] = Math.fma(from[i], gain, base[i]);
        }
    }

    @Override
    public void relax(float[] u, float[] drive, float bias, float rate, int count) {
        FloatVector biases = FloatVector.broadcast(SPECIES, bias);
        FloatVector rates = FloatVector.broadcast(SPECIES, rate);
        int whole = count & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector old = FloatVector.fromArray(SPECIES, u, i);
            FloatVector.fromArray(SPECIES, drive, i)
                    .add(biases)
                    .sub(old)
                    .fma(rates, old)
                    .intoArray(u, i);
        }
        for (int i = whole; i < count; i++) {
            u[i] = relaxed(u[i], drive[i], bias, rate);
        }
    }

    @Override
    public void logistic(float[] u, float beta, float[] to, int count) {
        FloatVector slope = FloatVector.broadcast(SPECIES, -beta);
        FloatVector most = FloatVector.broadcast(SPECIES, Exp.LIMIT);
        FloatVector least = FloatVector.broadcast(SPECIES, -Exp.LIMIT);
        FloatVector log2e = FloatVector.broadcast(SPECIES, Exp.LOG2_E);
        FloatVector rounder = FloatVector.broadcast(SPECIES, Exp.ROUNDER);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector quiet = FloatVector.broadcast(SPECIES, Exp.QUIET);
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c1 = FloatVector.broadcast(SPECIES, Exp.C1);
        FloatVector c2 = FloatVector.broadcast(SPECIES, Exp.C2);
        FloatVector c3 = FloatVector.broadcast(SPECIES, Exp.C3);
        FloatVector c4 = FloatVector.broadcast(SPECIES, Exp.C4);
        FloatVector c5 = FloatVector.broadcast(SPECIES, Exp.C5);
        int whole = count & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector held =
                    FloatVector.fromArray(SPECIES, u, i).mul(slope).min(most).max(least);
            FloatVector rounded = held.fma(log2e, rounder);
            FloatVector r = held.fma(log2e, rounder.sub(rounded));
            FloatVector power = r.fma(r.fma(r.fma(r.fma(r.fma(c5, c4), c3), c2), c1), one);
            FloatVector scale = rounded.reinterpretAsInts()
                    .lanewise(VectorOperators.LSHL, 23)
                    .reinterpretAsFloats();
            one.div(power.mul(scale).add(one)).sub(quiet).max(zero).intoArray(to, i);
        }
        for (int i = whole; i < count; i++) {
            to[i] = logisticOf(u[i], beta);
        }
    }

    @Override
    public void fastSigmoid(float[] u, float beta, float[] to, int count) {
        FloatVector slope = FloatVector.broadcast(SPECIES, beta);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
        int whole = count & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, u, i).mul(slope);
            x.div(x.abs().add(one)).fma(half, half).intoArray(to, i);
        }
        for (int i = whole; i < count; i++) {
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
        for (int i = 0; i < count; i += 4 * LANES) {
            int left = centre + i;
            int right = left;
            FloatVector first = FloatVector.broadcast(SPECIES, taps[0]);
            FloatVector a = FloatVector.fromArray(SPECIES, from, left).mul(first);
            FloatVector b = FloatVector.fromArray(SPECIES, from, left + LANES).mul(first);
            FloatVector c =
                    FloatVector.fromArray(SPECIES, from, left + 2 * LANES).mul(first);
            FloatVector d =
                    FloatVector.fromArray(SPECIES, from, left + 3 * LANES).mul(first);
            left -= (nearest - 1) * stride;
            right += (nearest - 1) * stride;
            for (int k = nearest; k <= farthest; k++) {
                left -= stride;
                right += stride;
                FloatVector tap = FloatVector.broadcast(SPECIES, taps[k]);
                a = FloatVector.fromArray(SPECIES, from, left)
                        .add(FloatVector.fromArray(SPECIES, from, right))
                        .fma(tap, a);
                b = FloatVector.fromArray(SPECIES, from, left + LANES)
                        .add(FloatVector.fromArray(SPECIES, from, right + LANES))
                        .fma(tap, b);
                c = FloatVector.fromArray(SPECIES, from, left + 2 * LANES)
                        .add(FloatVector.fromArray(SPECIES, from, right + 2 * LANES))
                        .fma(tap, c);
                d = FloatVector.fromArray(SPECIES, from, left + 3 * LANES)
                        .add(FloatVector.fromArray(SPECIES, from, right + 3 * LANES))
                        .fma(tap, d);
            }
            a.intoArray(to, start + i);
            b.intoArray(to, start + i + LANES);
            c.intoArray(to, start + i + 2 * LANES);
            d.intoArray(to, start + i + 3 * LANES);
        }
    }

    @Override
    void weigh(float[] from, int origin, int[] offsets, float[] weights, float[] to, int start, int count) {
        for (int i = 0; i < count; i += 4 * LANES) {
            int at = origin + offsets[0] + i;
            FloatVector first = FloatVector.broadcast(SPECIES, weights[0]);
            FloatVector a = FloatVector.fromArray(SPECIES, from, at).mul(first);
            FloatVector b = FloatVector.fromArray(SPECIES, from, at + LANES).mul(first);
            FloatVector c = FloatVector.fromArray(SPECIES, from, at + 2 * LANES).mul(first);
            FloatVector d = FloatVector.fromArray(SPECIES, from, at + 3 * LANES).mul(first);
            for (int k = 1; k < offsets.length; k++) {
                at = origin + offsets[k] + i;
                FloatVector weight = FloatVector.broadcast(SPECIES, weights[k]);
                a = FloatVector.fromArray(SPECIES, from, at).fma(weight, a);
                b = FloatVector.fromArray(SPECIES, from, at + LANES).fma(weight, b);
                c = FloatVector.fromArray(SPECIES, from, at + 2 * LANES).fma(weight, c);
                d = FloatVector.fromArray(SPECIES, from, at + 3 * LANES).fma(weight, d);
            }
            a.intoArray(to, start + i);
            b.intoArray(to, start + i + LANES);
            c.intoArray(to, start + i + 2 * LANES);
            d.intoArray(to, start + i + 3 * LANES);
        }
    }
}
