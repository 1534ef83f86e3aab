package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/**
 * ART2 after Carpenter and Grossberg (1987), with a = b = 10, c = 0.1 and d = 0.9. F1 settles and the search ends within a
 * step. One set of weights serves both ways, so a fresh category is tried only when all others have been reset.
 */
final class Art2 implements Element {
    private static final float A = 10, B = 10, C = 0.1f, D = 0.9f;
    private static final int SETTLING_ROUNDS = 3;
    /** A node that is off still gives a little, which must not use up categories. */
    private static final float LEAST_LEARNING = 0.01f;

    private static final Param<Reference> FROM = Param.signal("from", "The pattern; what is negative counts as 0.");
    private static final Param<Integer> CATEGORIES = Param.integer(
            "categories", 1, 4096, "How many it can learn. Once all are in use, a novel pattern gets none.");
    private static final Param<Tunable> VIGILANCE = Param.tunable(
                    "vigilance",
                    Range.of("0", "1"),
                    "0.9 takes patterns within a cosine of about 0.6, and 0.98 within 0.92.")
            .orElse("0.9");
    private static final Param<Tunable> NOISE = Param.tunable(
                    "noise-level",
                    Range.of("0", "1"),
                    "Parts of a pattern below this, over the root of its cells, are suppressed.")
            .orElse("1");
    private static final Param<Tunable> LEAST = Param.tunable(
                    "least", Common.POSITIVE, "A pattern no longer than this gets no category.")
            .orElse("0.05");
    private static final Param<Tunable> ATTEND = Param.tunable("attend", Range.of("0", "1"), "Below 0.5 it is quiet.")
            .orElse("1");
    private static final Param<Tunable> TAU = Param.tunable(
                    "tau", Range.of("0", "100000s"), "How fast a category's weights follow the pattern; 0 is at once.")
            .orElse("500ms");

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "art2",
                    "Sorts analog patterns into categories that it learns. Outputs: `output`, 1 for the category in resonance; `match`, the cosine to the nearest one learned; `learned`.",
                    List.of(FROM, CATEGORIES, VIGILANCE, NOISE, LEAST, ATTEND, TAU, Common.LEARN, Common.LEARNED)),
            (settings, shapes) -> List.of(
                    new Port(Port.OUTPUT, new Shape(List.of(Common.counting("category", settings.get(CATEGORIES))))),
                    new Port("match", Shape.SCALAR),
                    Common.weights(
                            settings,
                            settings.get(CATEGORIES),
                            shapes.apply(settings.get(FROM)).cellCount())),
            Art2::new);

    private final float[] input;
    private final float[] output;
    private final float[] z;
    private final Signal match;
    private final float[] u;
    private final float[] w;
    private final float[] p;
    private final Knob vigilance;
    private final Knob noise;
    private final Knob least;
    private final Knob attend;
    private final Knob tau;
    private final Knob learn;
    private final float stepSeconds;

    private Art2(Settings settings, Wiring wiring) {
        input = wiring.input(settings.get(FROM)).values();
        output = wiring.output().values();
        match = wiring.output("match");
        z = Common.learned(settings, wiring);
        u = new float[input.length];
        w = new float[input.length];
        p = new float[input.length];
        vigilance = wiring.knob(settings.get(VIGILANCE));
        noise = wiring.knob(settings.get(NOISE));
        least = wiring.knob(settings.get(LEAST));
        attend = wiring.knob(settings.get(ATTEND));
        tau = wiring.knob(settings.get(TAU));
        learn = wiring.knob(settings.get(Common.LEARN));
        stepSeconds = wiring.stepSeconds();
    }

    @Override
    public void step(Kernels kernels) {
        Arrays.fill(output, 0);
        Arrays.fill(u, 0);
        match.set(0);
        if (attend.get() < 0.5f || !(Common.length(input) > least.get())) {
            return;
        }
        settle(-1);
        int category = Common.length(u) > 0 ? search() : -1;
        if (category >= 0) {
            output[category] = 1;
            if (learn.get() >= LEAST_LEARNING) {
                settle(category);
                // A category's first weights are whole, since faint ones would pass any vigilance.
                float share = isFresh(category) ? 1 : learn.get() * stepSeconds / (tau.get() + stepSeconds);
                for (int i = 0, at = category * u.length; i < u.length; i++, at++) {
                    z[at] += share * (u[i] / (1 - D) - z[at]);
                }
            }
        }
    }

    private boolean isFresh(int category) {
        return Common.dot(u, z, category * u.length) == 0;
    }

    /** The most excited category that the orienting system does not reset; else a fresh one, if it may learn; else -1. */
    private int search() {
        int best = -1;
        int fresh = -1;
        float most = 0;
        for (int j = output.length - 1; j >= 0; j--) {
            float excitation = 0;
            float squared = 0;
            for (int i = 0, at = j * u.length; i < u.length; i++, at++) {
                excitation += u[i] * z[at];
                squared += z[at] * z[at];
            }
            if (squared == 0) {
                fresh = j;
                continue;
            }
            match.set(Math.max(match.get(), excitation / (float) Math.sqrt(squared)));
            // |r| = |u + c p| / (1 + c |p|), where p = u + d z and u has length 1.
            double top = Math.sqrt((1 + C) * (1 + C) + 2 * (1 + C) * C * D * excitation + C * C * D * D * squared);
            double r = top / (1 + C * Math.sqrt(1 + 2 * D * excitation + D * D * squared));
            if (r >= vigilance.get() && excitation > 0 && excitation >= most) {
                best = j;
                most = excitation;
            }
        }
        return best >= 0 || learn.get() < LEAST_LEARNING ? best : fresh;
    }

    /** Brings F1 to rest under a category's expectation, or under none. */
    private void settle(int category) {
        float threshold = noise.get() / (float) Math.sqrt(u.length) - 1e-6f;
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
            for (int i = 0; i < u.length; i++) {
                w[i] = Common.above(input[i]) + A * u[i];
                p[i] = u[i] + (category < 0 ? 0 : D * z[category * u.length + i]);
            }
            normalise(w);
            normalise(p);
            for (int i = 0; i < u.length; i++) {
                u[i] = (w[i] < threshold ? 0 : w[i]) + B * (p[i] < threshold ? 0 : p[i]);
            }
            normalise(u);
        }
    }

    private static void normalise(float[] vector) {
        float scale = 1 / Math.max(1e-12f, Common.length(vector));
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= scale;
        }
    }
}
