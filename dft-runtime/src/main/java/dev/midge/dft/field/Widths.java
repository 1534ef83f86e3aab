package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** The widths of a Gaussian along the axes of a shape. */
public final class Widths {
    private Widths() {}

    /** A key that takes one standard deviation for all axes, or one for each. */
    public static Param<List<Quantity>> param(String key, String help) {
        return Param.quantity(key, help + " One standard deviation, or one for each axis.")
                .list(1, 4);
    }

    /** One width for each axis, in that axis's unit. */
    public static double[] along(Shape shape, List<Quantity> widths) {
        if (shape.rank() == 0) {
            throw widths.get(0).problem("but a single number has no axis to spread along");
        }
        if (widths.size() != 1 && widths.size() != shape.rank()) {
            throw widths.get(0)
                    .problem("one of " + widths.size() + " widths for " + shape + "; give one, or one for each axis");
        }
        double[] result = new double[shape.rank()];
        for (int i = 0; i < result.length; i++) {
            Quantity width = widths.get(widths.size() == 1 ? 0 : i);
            result[i] = width.in(shape.axis(i).dimension());
            if (result[i] < 1e-9) {
                throw width.problem("but must be above 0");
            }
        }
        return result;
    }
}
