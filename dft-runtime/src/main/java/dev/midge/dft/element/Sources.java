package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.BumpPainter;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.field.Widths;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** Elements that make a signal from their parameters. */
final class Sources {
    private static final Param<Tunable> VALUE =
            Param.tunable("value", Range.ANY, "The number; it is output in SI units.");
    private static final Param<List<Tunable>> AT =
            Param.tunable("at", Range.ANY, "The centre, along each axis.").list(1, 4);
    private static final Param<List<Tunable>> WIDTH = Widths.param("width", "Its width.");
    private static final Param<Tunable> HEIGHT =
            Param.tunable("height", InputSum.WEIGHT, "Its height.").orElse("1");

    static final ElementType CONSTANT =
            SimpleType.ofScalars(new Schema("constant", "A single number.", VALUE), Sources::constant, Port.OUTPUT);

    static final ElementType BUMP = SimpleType.withAxes(
            new Schema(
                    "bump",
                    "A Gaussian stimulus. With `at` driven by signals, it codes values as a position.",
                    List.of(Shape.AXES, AT, WIDTH, HEIGHT)),
            Sources::bump);

    private Sources() {}

    private static Element constant(Settings settings, Wiring wiring) {
        Knob value = wiring.knob(settings.get(VALUE));
        Signal output = wiring.output();
        output.set(value.get());
        return kernels -> output.set(value.get());
    }

    private static Element bump(Settings settings, Wiring wiring) {
        Signal output = wiring.output();
        Shape shape = output.shape();
        List<Tunable> at = settings.get(AT);
        int rank = shape.rank();
        if (at.size() != rank) {
            throw settings.problem(AT, "needs " + rank + " positions, one for each axis, but has " + at.size());
        }
        Knob[] knobs = new Knob[2 * rank + 1];
        for (int i = 0; i < rank; i++) {
            if (at.get(i) instanceof Tunable.Fixed fixed) {
                fixed.quantity().in(shape.axis(i).dimension());
            }
            knobs[i] = wiring.knob(at.get(i));
        }
        knobs[rank] = wiring.knob(settings.get(HEIGHT));
        Knob[] widths = Widths.along(shape, settings, WIDTH, wiring);
        System.arraycopy(widths, 0, knobs, rank + 1, rank);
        BumpPainter painter = new BumpPainter(shape, widths);
        float[] painted = wiring.memory(knobs.length);
        return kernels -> {
            boolean changed = false;
            for (int i = 0; i < knobs.length; i++) {
                changed |= painted[i] != knobs[i].get();
                painted[i] = knobs[i].get();
            }
            if (changed) {
                painter.paint(painted, painted[rank], output.values());
            }
        };
    }
}
