package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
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
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Signal;
import java.util.List;

/**
 * Reads a value from a field without normalising it: {@code tau dx/dt = integral of (x' - x) g(u(x')) dx'}. A peak
 * makes an attractor at its centre, and with no peak x stays where it is. On a ring, {@code x' - x} becomes a sine
 * of the same slope.
 */
final class Attractor {
    private static final Param<Reference> FROM = Param.signal("from", "The output of a 1-D field.");
    private static final Param<Tunable> TAU = Param.tunable(
                    "tau",
                    Range.of("100us", "100000s"),
                    "The time constant under a peak whose integral is 1; at least 4 steps.")
            .orElse("100ms");
    private static final Param<Quantity> START = Param.quantity(
                    "start", "The value before any peak; by default the middle of the axis.")
            .optional();

    private static final Param<Boolean> OVERSHOOT = Param.flag(
                    "overshoot",
                    "As in cedar: under a wide peak a step may pass the attractor, as long as that is stable.")
            .orElse("false");

    static final ElementType TYPE = SimpleType.ofScalars(
            new Schema(
                    "attractor",
                    "A variable drawn to a field's peak; it stays put when there is none. Outputs: `output`, and `strength`, the field's integral.",
                    List.of(FROM, TAU, START, OVERSHOOT)),
            Attractor::create,
            Port.OUTPUT,
            "strength");

    private Attractor() {}

    private static Element create(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        if (source.shape().rank() != 1) {
            throw SimpleType.mismatch(settings, FROM, source.shape(), "but must have one axis; contract it first");
        }
        float[] field = source.values();
        Axis axis = source.shape().axis(0);
        Signal value = wiring.output();
        Signal strength = wiring.output("strength");
        Knob tau = wiring.timeConstant(settings.get(TAU));
        float stepSeconds = wiring.stepSeconds();
        double widestStep = settings.get(OVERSHOOT) ? 2 : 1;
        double middle = (axis.from() + axis.to()) / 2;
        double radiansPerUnit = 2 * Math.PI / axis.span();
        // Each cell's distance from the middle; on a ring, the sine and cosine of that.
        double[] lever = new double[field.length];
        double[] cosine = new double[field.length];
        for (int i = 0; i < field.length; i++) {
            double offset = axis.position(i) - middle;
            lever[i] = axis.wrap() ? Trig.sin(offset * radiansPerUnit) : offset;
            cosine[i] = Trig.cos(offset * radiansPerUnit);
        }
        double start = settings.find(START).map(at -> at.in(axis.dimension())).orElse(middle);
        value.set((float) start);
        return kernels -> {
            double mass = 0;
            double moment = 0;
            double cosineMoment = 0;
            for (int i = 0; i < field.length; i++) {
                mass += field[i];
                moment += field[i] * lever[i];
                cosineMoment += field[i] * cosine[i];
            }
            double x = value.get() - middle;
            double angle = x * radiansPerUnit;
            double pull = axis.wrap()
                    ? (moment * Trig.cos(angle) - cosineMoment * Trig.sin(angle)) / radiansPerUnit
                    : moment - mass * x;
            double rate = axis.cellSize() * stepSeconds / tau.get();
            // Under a very wide peak an Euler step would overshoot, so it goes no further than the attractor.
            double next = x + (mass * rate < widestStep ? pull * rate : pull / mass);
            value.set((float) (middle + axis.offset(0, next)));
            strength.set((float) (mass * axis.cellSize()));
        };
    }
}
