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
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * Two shunting fields joined both ways by fixed weights W of length 1. The paper gives no equations, so these are ours:
 * {@code tau dx = -x + (1 - x) input (1 + W'y)}, and {@code tau dy = -y + (1 - y) gain h(Wx - match |x|) - inhibition y (the other y)}.
 */
final class Resonator {
    private static final Param<Reference> FROM = Param.signal("from", "The input, usually a normaliser's.");
    private static final Param<Reference> PATTERNS = Param.signal(
            "patterns", "A signal whose first axis counts the patterns, each with as many cells as the input.");
    private static final Param<Tunable> TAU = Param.tunable(
                    "tau", Range.of("100us", "100000s"), "The time constant; at least 4 steps.")
            .orElse("200ms");
    private static final Param<Tunable> GAIN =
            Param.tunable("gain", Common.POSITIVE, "The weight of a match.").orElse("10");
    private static final Param<Tunable> MATCH = Param.tunable(
                    "match", Range.of("0", "1"), "The cosine between input and pattern from which that answers.")
            .orElse("0.3");
    private static final Param<Tunable> INHIBITION = Param.tunable(
                    "inhibition", Common.POSITIVE, "Between the patterns.")
            .orElse("2");

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "resonator",
                    "An ART resonator with fixed weights. Outputs: `output`, from 0 to 1 for each pattern; `features`, the input as the patterns feed back on it.",
                    List.of(FROM, PATTERNS, TAU, GAIN, MATCH, INHIBITION)),
            (settings, shapes) -> {
                Shape from = shapes.apply(settings.get(FROM));
                Shape patterns = shapes.apply(settings.get(PATTERNS));
                if (patterns.rank() == 0
                        || patterns.cellCount() != patterns.axis(0).cells() * from.cellCount()) {
                    throw SimpleType.mismatch(settings, PATTERNS, patterns, "and each pattern must be like " + from);
                }
                return List.of(new Port(Port.OUTPUT, new Shape(List.of(patterns.axis(0)))), new Port("features", from));
            },
            Resonator::create);

    private Resonator() {}

    /** Each step is implicit in the cell's own value, so that no strong input can make it overshoot. */
    private static Element create(Settings settings, Wiring wiring) {
        float[] input = wiring.input(settings.get(FROM)).values();
        float[] patterns = wiring.input(settings.get(PATTERNS)).values();
        float[] y = wiring.output().values();
        float[] x = wiring.output("features").values();
        float[] feedback = new float[x.length];
        float[] pattern = new float[x.length];
        Knob tau = wiring.timeConstant(settings.get(TAU));
        Knob gain = wiring.knob(settings.get(GAIN));
        Knob match = wiring.knob(settings.get(MATCH));
        Knob inhibition = wiring.knob(settings.get(INHIBITION));
        float stepSeconds = wiring.stepSeconds();
        return kernels -> {
            float share = stepSeconds / tau.get();
            float least = match.get() * Common.length(x);
            float total = Common.sum(y);
            Arrays.fill(feedback, 1);
            for (int j = 0; j < y.length; j++) {
                System.arraycopy(patterns, j * x.length, pattern, 0, x.length);
                float scale = 1 / Math.max(1e-9f, Common.length(pattern));
                for (int i = 0; i < x.length; i++) {
                    feedback[i] += scale * pattern[i] * y[j];
                }
                float excitation = gain.get() * Common.above(scale * Common.dot(x, pattern, 0) - least);
                y[j] = (y[j] + share * excitation) / (1 + share * (1 + excitation + inhibition.get() * (total - y[j])));
            }
            for (int i = 0; i < x.length; i++) {
                float excitation = Common.above(input[i] * feedback[i]);
                x[i] = (x[i] + share * excitation) / (1 + share * (1 + excitation));
            }
        };
    }
}
