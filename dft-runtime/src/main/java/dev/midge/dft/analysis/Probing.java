package dev.midge.dft.analysis;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a field's instabilities by experiment: a copy with no noise gets Gaussian inputs as wide as its excitation. */
public final class Probing {
    /** Larger fields would take too long. */
    public static final int MOST_CELLS = 60_000;

    private static final int TIME_CONSTANTS = 20;
    private static final int MOST_STEPS_PER_TAU = 8;
    private static final int HALVINGS = 8;
    private static final double STRONGEST = 1e5;
    private static final Map<String, Object> ZERO = Map.of("type", "constant", "value", 0);
    /** Two rivals are so many times as strong as an input that just makes a peak. */
    private static final double STRONGER = 1.3, WEAKER = 1.2;

    private static final String FIRST = Specimens.NAME + "1",
            SECOND = Specimens.NAME + "2",
            LIFT = Specimens.NAME + "3";

    private final Architecture copy;
    private final Shape shape;
    private final double threshold;
    private final double gap;
    private final int steps;
    private final int longest;

    Probing(Specimens specimens, Block block) {
        shape = block.ports().get(0).shape();
        threshold = specimens.value(block, "threshold").orElse(0);
        gap = Math.abs(threshold - specimens.value(block, "resting-level").orElse(0));
        int stepsPerTau = (int) Math.max(
                4, Math.min(MOST_STEPS_PER_TAU, specimens.value(block, "tau").orElse(1) / specimens.stepSeconds()));
        steps = TIME_CONSTANTS * stepsPerTau;
        double[] widths = IntStream.range(0, shape.rank())
                .mapToDouble(axis -> width(specimens, block, axis))
                .toArray();
        longest = IntStream.range(0, shape.rank())
                .boxed()
                .max(Comparator.comparingDouble(axis -> shape.axis(axis).span() / widths[axis]))
                .orElse(-1);
        Place place = Specimens.place(block);
        Tree.Keys quiet = specimens
                .keys(block)
                .without("every")
                .without("thread")
                .without("noise")
                .with("tau", Tree.of(10 * stepsPerTau + "ms", place))
                .with("inputs", Tree.of(List.of(FIRST, SECOND, LIFT), place));
        Map<String, Tree> elements = Map.ofEntries(
                Map.entry(Specimens.NAME, quiet),
                Map.entry(FIRST, stimulus(block, widths, 0.25)),
                Map.entry(SECOND, stimulus(block, widths, 0.75)),
                Map.entry(LIFT, Tree.of(ZERO, place)));
        copy = specimens.build(block, elements, key -> !key.matches("tau|noise|inputs\\..*"));
    }

    private double width(Specimens specimens, Block block, int axis) {
        double stated = Stream.of("kernel.excite.width", "kernel.lobes.0.width")
                .flatMap(key -> Stream.of(key + "." + axis, key, key + ".0"))
                .flatMapToDouble(key -> specimens.value(block, key).stream())
                .findFirst()
                .orElse(0);
        Axis along = shape.axis(axis);
        return Math.max(1.5 * along.cellSize(), Math.min(stated, along.span() / 10));
    }

    private Tree stimulus(Block block, double[] widths, double share) {
        List<String> at = new ArrayList<>();
        List<String> width = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            Axis axis = shape.axis(i);
            at.add(axis.position((int) (axis.cells() * (i == longest ? share : 0.5)))
                    + axis.dimension().unit());
            width.add(widths[i] + axis.dimension().unit());
        }
        Object bump = Map.of("type", "bump", "axes", Specimens.axes(block), "at", at, "width", width, "height", 0);
        return Tree.of(widths.length == 0 ? ZERO : bump, Specimens.place(block));
    }

    /** It takes some thousands of the field's steps. */
    public Regime run() {
        settle(0, 0, -STRONGEST / 100);
        settle(0, 0, -1 - gap);
        settle(0, 0, 0);
        ByteBuffer rest = copy.state().snapshot();
        double onset = least(height -> from(rest, height, 0, 0));
        if (Double.isInfinite(onset)) {
            return new Regime(Regime.Kind.INPUT_DRIVEN, false, onset, onset, onset);
        }
        from(rest, STRONGER * onset + 1, 0, 0);
        ByteBuffer peak = copy.state().snapshot();
        double offset = least(height -> from(peak, height, 0, 0));
        boolean remembers = offset == 0 && onset > 0;
        double toMemory = remembers ? -least(drop -> !from(peak, 0, 0, -drop)) : least(lift -> from(peak, 0, 0, lift));
        from(rest, STRONGER * (onset + 1), WEAKER * (onset + 1), 0);
        boolean selects = longest >= 0 && shape.axis(longest).cells() > 1 && on(0) != on(1);
        Regime.Kind plain = Regime.hysteresis(onset, offset) ? Regime.Kind.SELF_STABILISED : Regime.Kind.INPUT_DRIVEN;
        Regime.Kind kind = remembers ? Regime.Kind.MEMORY : selects ? Regime.Kind.SELECTIVE : plain;
        return new Regime(kind, selects, onset, offset, toMemory);
    }

    /** The least value from 0 up for which something holds, or infinity. */
    private double least(DoublePredicate holds) {
        if (holds.test(0)) {
            return 0;
        }
        double low = 0;
        double high = gap + 1;
        for (; !holds.test(high); high *= 2) {
            if (high > STRONGEST) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    private boolean from(ByteBuffer state, double first, double second, double lift) {
        copy.state().restore(state.position(0));
        settle(first, second, lift);
        return on(0) || on(1);
    }

    private void settle(double first, double second, double lift) {
        String key = shape.rank() == 0 ? ".value" : ".height";
        copy.setParameter(copy.parameters().indexOf("brain." + FIRST + key), (float) first);
        copy.setParameter(copy.parameters().indexOf("brain." + SECOND + key), (float) second);
        copy.setParameter(copy.parameters().indexOf("brain." + LIFT + ".value"), (float) lift);
        for (int i = 0; i < steps; i++) {
            copy.step();
        }
    }

    /** Whether any cell in one half of the longest axis is above threshold. */
    private boolean on(int half) {
        float[] activation = copy.signal(Specimens.NAME + "." + Port.ACTIVATION).values();
        int cells = longest < 0 ? 1 : shape.axis(longest).cells();
        int stride = longest < 0 ? 1 : shape.stride(longest);
        return IntStream.range(0, activation.length)
                .anyMatch(i -> 2 * (i / stride % cells) / cells == half && !(activation[i] <= threshold));
    }
}
