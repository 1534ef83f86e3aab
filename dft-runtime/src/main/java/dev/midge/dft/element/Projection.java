package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Couplings between shapes with more and fewer axes. */
final class Projection {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<List<String>> KEEP = Param.text(
                    "keep", "The axes that remain, by name or by position from 0, in their new order.")
            .list(0, 4)
            .orElse("[]");

    /** How the cells that fall together are combined. */
    private enum Reduction {
        INTEGRAL,
        SUM,
        MEAN,
        MAX,
        MIN
    }

    private static final Param<Reduction> BY = Param.choice("by", Reduction.class, "How the other axes are removed.")
            .orElse("integral");
    private static final Param<List<String>> ALONG = Param.text(
                    "along",
                    "For each axis of the input, the new axis that it becomes; by default the one of the same name.")
            .list(0, 4)
            .optional();

    static final ElementType EXPAND = SimpleType.withAxes(
            new Schema("expand", "A signal repeated along more axes, as a ridge.", FROM, Shape.AXES, ALONG),
            Projection::expand);

    static final ElementType CONTRACT = new SimpleType(
            new Schema(
                    "contract",
                    "A signal reduced over some or all of its axes. With all kept, it only reorders them.",
                    List.of(FROM, KEEP, BY)),
            (settings, shapes) -> Port.single(kept(settings, shapes.apply(settings.get(FROM)))),
            Projection::contract);

    private Projection() {}

    private static Shape kept(Settings settings, Shape source) {
        List<String> keep = settings.get(KEEP);
        if (Set.copyOf(keep).size() < keep.size()) {
            throw settings.problem(KEEP, "names an axis twice");
        }
        return new Shape(keep.stream()
                .map(name -> source.axis(indexOf(name, source, settings, KEEP)))
                .toList());
    }

    private static Element expand(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        List<String> along = settings.find(ALONG)
                .orElse(source.shape().axes().stream().map(Axis::name).toList());
        if (along.size() != source.shape().rank()) {
            throw settings.problem(ALONG, "needs one axis for each of " + source.shape());
        }
        int[] cellOf = narrowCells(wiring.output().shape(), source.shape(), along, settings);
        float[] from = source.values();
        float[] to = wiring.output().values();
        return kernels -> {
            for (int i = 0; i < to.length; i++) {
                to[i] = from[cellOf[i]];
            }
        };
    }

    private static Element contract(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        Shape shape = wiring.output().shape();
        float[] from = source.values();
        float[] to = wiring.output().values();
        Reduction by = settings.get(BY);
        double mean = by == Reduction.MEAN ? (double) to.length / from.length : 1;
        float volume = (float) (by == Reduction.INTEGRAL ? source.shape().cellVolume() / shape.cellVolume() : mean);
        boolean extreme = by == Reduction.MAX || by == Reduction.MIN;
        if (shape.rank() == 0 && !extreme) {
            float[] partial = wiring.scratch().partial();
            return kernels -> to[0] = volume * kernels.sum(from, from.length, partial);
        }
        int[] cellOf = narrowCells(source.shape(), shape, settings.get(KEEP), settings);
        if (extreme) {
            float sign = by == Reduction.MAX ? 1 : -1;
            return kernels -> {
                Arrays.fill(to, sign * Float.NEGATIVE_INFINITY);
                for (int i = 0; i < from.length; i++) {
                    if (!(sign * from[i] <= sign * to[cellOf[i]])) {
                        to[cellOf[i]] = from[i];
                    }
                }
            };
        }
        return kernels -> {
            Arrays.fill(to, 0);
            for (int i = 0; i < from.length; i++) {
                to[cellOf[i]] += volume * from[i];
            }
        };
    }

    /** For each cell of the wide shape, the cell of the narrow one that it lies over. */
    private static int[] narrowCells(Shape wide, Shape narrow, List<String> along, Settings settings) {
        int[] cellOf = new int[wide.cells()];
        for (int n = 0; n < narrow.rank(); n++) {
            Axis axis = narrow.axis(n);
            int w = indexOf(along.get(n), wide, settings, FROM);
            if (!axis.matches(wide.axis(w))) {
                throw settings.problem(
                        FROM,
                        "has a shape mismatch: [" + axis + "] against [" + wide.axis(w) + "]; make them the same");
            }
            int wideStride = wide.stride(w);
            int narrowStride = narrow.stride(n);
            for (int i = 0; i < cellOf.length; i++) {
                cellOf[i] += i / wideStride % axis.cells() * narrowStride;
            }
        }
        return cellOf;
    }

    private static int indexOf(String name, Shape shape, Settings settings, Param<?> blamed) {
        List<String> names = shape.axes().stream().map(Axis::name).toList();
        if (!names.contains(name) && name.matches("\\d") && Integer.parseInt(name) < names.size()) {
            return Integer.parseInt(name);
        }
        if (!names.contains(name)) {
            throw settings.problem(blamed, "has a shape mismatch: " + Spelling.unknown("axis", name, names));
        }
        return names.indexOf(name);
    }
}
