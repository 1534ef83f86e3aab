package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/** The two couplings of a transformation field, whose diagonals stand for the sum of its two positions. */
final class Diagonals {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");

    static final ElementType EXPAND = SimpleType.withAxes(
            new Schema(
                    "diagonal-expand",
                    "A 1-D signal of a + b - 1 cells as ridges over two axes of a and b: out(i, j) = in(i + j).",
                    List.of(FROM, Shape.AXES)),
            (settings, wiring) -> {
                Signal line = wiring.input(settings.get(FROM));
                float[] to = wiring.output().values();
                int columns = columns(settings, wiring.output().shape(), line.shape());
                return kernels -> {
                    for (int row = 0; row * columns < to.length; row++) {
                        System.arraycopy(line.values(), row, to, row * columns, columns);
                    }
                };
            });

    static final ElementType SUM = SimpleType.withAxes(
            new Schema(
                    "diagonal-sum",
                    "A 2-D signal of a by b cells summed onto an axis of a + b - 1: in(i, j) goes to out(i + j).",
                    List.of(FROM, Shape.AXES)),
            (settings, wiring) -> {
                Signal grid = wiring.input(settings.get(FROM));
                float[] to = wiring.output().values();
                int columns = columns(settings, grid.shape(), wiring.output().shape());
                return kernels -> {
                    Arrays.fill(to, 0);
                    for (int i = 0; i < grid.values().length; i++) {
                        to[i / columns + i % columns] += grid.values()[i];
                    }
                };
            });

    private Diagonals() {}

    private static int columns(Settings settings, Shape grid, Shape line) {
        if (grid.rank() != 2
                || line.rank() != 1
                || line.cells() != grid.axis(0).cells() + grid.axis(1).cells() - 1) {
            throw settings.problem(
                    FROM, "has a shape mismatch: " + line + " needs one cell for each diagonal of " + grid);
        }
        return grid.axis(1).cells();
    }
}
