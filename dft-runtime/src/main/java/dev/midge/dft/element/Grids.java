package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Border;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Elements that move values from one grid, or one frame of reference, to another. They interpolate linearly. */
final class Grids {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<Boolean> STRETCH = Param.flag(
                    "stretch",
                    "Lays the input's whole span over the new axes, whatever their units; otherwise positions are kept.")
            .orElse("false");
    private static final Param<List<Tunable>> BY =
            Param.tunable("by", Range.ANY, "How far, along each axis.").list(1, 4);
    private static final Param<List<Reference>> OF =
            Param.signal("of", "A single number for each cell, row-major.").list(1, 256);

    static final ElementType RESAMPLE = SimpleType.withAxes(
            new Schema("resample", "A signal on another grid with as many axes.", FROM, Shape.AXES, STRETCH),
            Grids::resample);

    static final ElementType SHIFT = SimpleType.shapedLike(
            FROM,
            new Schema(
                    "shift",
                    "A signal moved along its axes. Driven by a heading or a position, it changes the frame of reference.",
                    List.of(FROM, BY)),
            Grids::shift);

    static final ElementType STACK = SimpleType.withAxes(
            new Schema("stack", "Single numbers laid along axes, as a row of sensors is.", OF, Shape.AXES),
            (settings, wiring) -> {
                Signal[] parts = settings.get(OF).stream().map(wiring::scalar).toArray(Signal[]::new);
                float[] to = wiring.output().values();
                if (parts.length != to.length) {
                    throw settings.problem(
                            OF, "has a shape mismatch: " + parts.length + " signals for " + to.length + " cells");
                }
                return kernels -> {
                    for (int i = 0; i < to.length; i++) {
                        to[i] = parts[i].get();
                    }
                };
            });

    private Grids() {}

    private static Element resample(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        Shape shape = wiring.output().shape();
        boolean stretch = settings.get(STRETCH);
        IntPredicate otherUnit =
                a -> shape.axis(a).dimension() != source.shape().axis(a).dimension();
        if (source.shape().rank() != shape.rank()
                || (!stretch && IntStream.range(0, shape.rank()).anyMatch(otherUnit))) {
            throw settings.problem(
                    FROM,
                    "has a shape mismatch: " + source.shape()
                            + " needs as many new axes, in the same units unless it is stretched");
        }
        Sampling sampling = new Sampling(source, wiring.output());
        for (int a = 0; a < shape.rank(); a++) {
            Axis old = source.shape().axis(a);
            Axis now = shape.axis(a);
            double scale = stretch ? (double) old.cells() / now.cells() : now.cellSize() / old.cellSize();
            sampling.aim(a, (stretch ? scale / 2 : (now.position(0) - old.from()) / old.cellSize()) - 0.5, scale);
        }
        return kernels -> sampling.run();
    }

    private static Element shift(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        Knob[] by = settings.get(BY).stream().map(wiring::knob).toArray(Knob[]::new);
        if (by.length != source.shape().rank()) {
            throw settings.problem(BY, "needs one distance for each axis of " + source.shape());
        }
        for (int a = 0; a < by.length; a++) {
            if (settings.get(BY).get(a) instanceof Tunable.Fixed fixed) {
                fixed.quantity().in(source.shape().axis(a).dimension());
            }
        }
        Sampling sampling = new Sampling(source, wiring.output());
        return kernels -> {
            for (int a = 0; a < by.length; a++) {
                sampling.aim(a, -by[a].get() / source.shape().axis(a).cellSize(), 1);
            }
            sampling.run();
        };
    }

    /** For each axis and new cell, the two old cells that it lies between. Outside an axis that does not wrap lies 0. */
    private static final class Sampling {
        private final Signal source;
        private final float[] to;
        private final int[][] cells;
        private final float[][] weights;

        Sampling(Signal source, Signal target) {
            this.source = source;
            to = target.values();
            Shape shape = target.shape();
            cells = new int[shape.rank()][];
            weights = new float[shape.rank()][];
            Arrays.setAll(cells, a -> new int[2 * shape.axis(a).cells()]);
            Arrays.setAll(weights, a -> new float[cells[a].length]);
        }

        /** New cell i lies at {@code first + i * scale}, counted in old cells. */
        void aim(int a, double first, double scale) {
            Axis old = source.shape().axis(a);
            Border border = old.wrap() ? Border.WRAP : Border.REPLICATE;
            for (int i = 0; 2 * i < cells[a].length; i++) {
                double at = first + i * scale;
                double below = Math.floor(at);
                float inside = old.wrap() || (at >= -0.5 && at <= old.cells() - 0.5) ? 1 : 0;
                cells[a][2 * i] = border.cell((int) below, old.cells());
                cells[a][2 * i + 1] = border.cell((int) (below + 1), old.cells());
                weights[a][2 * i] = inside * (float) (1 - (at - below));
                weights[a][2 * i + 1] = inside * (float) (at - below);
            }
        }

        void run() {
            Arrays.fill(to, 0);
            add(0, 0, 0, 1);
        }

        private void add(int a, int fromRow, int toRow, float weight) {
            int length = source.shape().axis(a).cells();
            for (int k = 0; k < cells[a].length; k++) {
                int from = fromRow * length + cells[a][k];
                int cell = toRow * (cells[a].length / 2) + k / 2;
                if (a + 1 < cells.length) {
                    add(a + 1, from, cell, weight * weights[a][k]);
                } else {
                    to[cell] += weight * weights[a][k] * source.values()[from];
                }
            }
        }
    }
}
