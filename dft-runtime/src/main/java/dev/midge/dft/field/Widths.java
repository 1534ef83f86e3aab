package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** The widths of a Gaussian along the axes of a shape. */
public final class Widths {
    private static final Range POSITIVE = new Range(1e-9, Float.MAX_VALUE, null, "1e-9 up, in the axis's unit");

    private Widths() {}

    /** A key that takes one standard deviation for all axes, or one for each. */
    public static Param<List<Tunable>> param(String key, String help) {
        return Param.tunable(key, POSITIVE, help + " One standard deviation, or one for each axis.")
                .list(1, 4);
    }

    /** The width under a key for each axis, in that axis's unit. */
    public static Knob[] along(Shape shape, Settings settings, Param<List<Tunable>> key, Wiring wiring) {
        List<Tunable> widths = settings.get(key);
        if (shape.rank() == 0) {
            throw settings.problem(key, "is given, but a single number has no axis to spread along");
        }
        if (widths.size() != 1 && widths.size() != shape.rank()) {
            throw settings.problem(
                    key, "has " + widths.size() + " widths for " + shape + "; give one, or one for each axis");
        }
        Knob[] knobs = new Knob[shape.rank()];
        for (int a = 0; a < knobs.length; a++) {
            Tunable width = widths.get(Math.min(a, widths.size() - 1));
            if (width instanceof Tunable.Fixed fixed) {
                fixed.quantity().in(shape.axis(a).dimension());
            }
            knobs[a] = a < widths.size() ? wiring.knob(width) : knobs[0];
        }
        return knobs;
    }
}
