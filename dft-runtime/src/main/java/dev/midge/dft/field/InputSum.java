package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Blur;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A weighted sum of couplings, added in the order in which they were written. */
public final class InputSum {
    /** The range of every weight. */
    public static final Range WEIGHT = Range.of("-1e6", "1e6");

    private static final Param<Reference> FROM =
            Param.signal("from", "A signal of the same shape, or a single number for every cell.");
    private static final Param<Tunable> GAIN =
            Param.tunable("gain", WEIGHT, "Its weight.").orElse("1");
    private static final Param<List<Tunable>> SPREAD = Widths.param(
                    "spread", "Blurs the signal with a Gaussian of total weight 1.")
            .optional();
    private static final Param<List<Tunable>> BUMP = Widths.param(
                    "bump", "Turns a single number into a Gaussian of height 1 at that position of a 1-D field.")
            .optional();

    private static final Schema COUPLING =
            new Schema("input", "One coupling. A signal's name alone means `{from: name}`.", FROM, GAIN, SPREAD, BUMP);

    /** The {@code inputs} key. */
    public static final Param<List<Settings>> INPUTS = Param.section("inputs", COUPLING, "Couplings, which are added.")
            .list(0, 256)
            .orElse("[]");

    private record Term(Knob gain, float sign, Function<Kernels, float[]> values) {}

    private record Boost(Knob gain, Signal signal) {}

    private final List<Term> terms = new ArrayList<>();
    private final List<Boost> boosts = new ArrayList<>();
    private final Shape shape;
    private final int cells;
    private final Scratch scratch;

    /** An empty sum onto a shape. */
    InputSum(Shape shape, Wiring wiring) {
        this.shape = shape;
        this.cells = shape.cells();
        this.scratch = wiring.scratch();
        scratch.reserve(cells);
    }

    /** The couplings under an element's {@link #INPUTS} key, onto its shape. */
    public InputSum(Settings settings, Shape shape, Wiring wiring) {
        this(shape, wiring);
        Problems problems = new Problems();
        settings.get(INPUTS).forEach(input -> problems.check(() -> add(input, wiring)));
        problems.throwIfAny();
    }

    /** The signals that the couplings read. */
    public static List<Reference> sources(Settings settings) {
        return settings.get(INPUTS).stream().map(input -> input.get(FROM)).toList();
    }

    private void add(Settings input, Wiring wiring) {
        Knob gain = wiring.knob(input.get(GAIN));
        boolean spread = input.find(SPREAD).isPresent();
        if (input.find(BUMP).isPresent()) {
            if (shape.rank() != 1 || spread) {
                throw input.problem(BUMP, "needs a 1-D field and no spread; otherwise use a bump element");
            }
            BumpPainter painter = new BumpPainter(shape, Widths.along(shape, input, BUMP, wiring));
            float[] centre = wiring.scalar(input.get(FROM)).values();
            terms.add(new Term(gain, 1, kernels -> {
                painter.paint(centre, 1, scratch.term());
                return scratch.term();
            }));
            return;
        }
        Signal source = wiring.input(input.get(FROM), shape);
        if (spread) {
            addBlurred(source, Lobe.gaussian(source.shape(), input, SPREAD, wiring), gain, 1);
        } else if (source.shape().rank() == 0) {
            boosts.add(new Boost(gain, source));
        } else {
            terms.add(new Term(gain, 1, kernels -> source.values()));
        }
    }

    void addBlurred(Signal source, Blur blur, Knob gain, float sign) {
        terms.add(new Term(gain, sign, kernels -> blur.apply(kernels, source.values())));
    }

    /** The part of the sum that differs from cell to cell, in scratch space. */
    public float[] pattern(Kernels kernels) {
        float[] sum = scratch.zeros();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            kernels.addScaled(term.sign * term.gain.get(), term.values.apply(kernels), sum, scratch.total(), cells);
            sum = scratch.total();
        }
        return sum;
    }

    /** The part of the sum that is the same in every cell. */
    public float level() {
        float sum = 0;
        for (int i = 0; i < boosts.size(); i++) {
            sum += boosts.get(i).gain.get() * boosts.get(i).signal.get();
        }
        return sum;
    }
}
