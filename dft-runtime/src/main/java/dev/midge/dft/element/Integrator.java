package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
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
import dev.midge.dft.field.InputSum;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.Optional;

/** Adds up a rate, or changes that arrive now and then. */
final class Integrator implements Element {
    /** What the input stands for. */
    private enum Input {
        RATE,
        CHANGE
    }

    private static final Param<Reference> FROM = Param.signal("from", "A single number.");
    private static final Param<Input> INPUT = Param.choice(
                    "as", Input.class, "Whether the input is a rate per second, or the change in this tick.")
            .orElse("rate");
    private static final Param<Tunable> GAIN =
            Param.tunable("gain", InputSum.WEIGHT, "The input's weight.").orElse("1");
    private static final Param<List<Quantity>> RANGE = Param.quantity(
                    "range", "The least and the most that it may reach.")
            .list(2, 2)
            .optional();
    private static final Param<Boolean> WRAP = Param.flag("wrap", "Past one end of the range, come back at the other.")
            .orElse("false");
    private static final Param<Reference> WHILE = Param.signal(
                    "while", "It returns to 0 whenever this signal is below 0.5.")
            .optional();

    private static final Param<Reference> WHEN = Param.signal(
                    "when", "It keeps its total, and adds nothing, whenever this signal is below 0.5.")
            .optional();

    static final ElementType TYPE = SimpleType.ofScalars(
            new Schema(
                    "integrator",
                    "The running total of a signal, from 0.",
                    FROM,
                    INPUT,
                    GAIN,
                    RANGE,
                    WRAP,
                    WHILE,
                    WHEN),
            Integrator::new,
            Port.OUTPUT);

    private final Signal from;
    private final Signal total;
    private final float[] gate;
    private final float[] adding;
    private final Knob gain;
    private final float scale;
    private final double least;
    private final double most;
    private final boolean wrap;

    /** What rounding to float32 took from the total, so that small inputs still count when it is large. */
    private final float[] remainder;

    private Integrator(Settings settings, Wiring wiring) {
        from = wiring.scalar(settings.get(FROM));
        total = wiring.output();
        gate = settings.find(WHILE).map(name -> wiring.scalar(name).values()).orElse(new float[] {1});
        adding = settings.find(WHEN).map(name -> wiring.scalar(name).values()).orElse(new float[] {1});
        gain = wiring.knob(settings.get(GAIN));
        scale = settings.get(INPUT) == Input.RATE ? wiring.stepSeconds() : 1;
        wrap = settings.get(WRAP);
        remainder = wiring.memory(1);
        Optional<List<Quantity>> range = settings.find(RANGE);
        range.ifPresent(ends -> Quantity.span(ends.get(0), ends.get(1)));
        if (wrap && range.isEmpty()) {
            throw settings.problem(WRAP, "needs a range to wrap round");
        }
        least = range.map(ends -> ends.get(0).value()).orElse(Double.NEGATIVE_INFINITY);
        most = range.map(ends -> ends.get(1).value()).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public void step(Kernels kernels) {
        double next =
                (double) total.get() + remainder[0] + (adding[0] < 0.5f ? 0 : (double) scale * gain.get() * from.get());
        next = wrap
                ? next - (most - least) * Math.floor((next - least) / (most - least))
                : Math.max(least, Math.min(most, next));
        if (gate[0] < 0.5f) {
            next = 0;
        }
        total.set((float) next);
        remainder[0] = (float) (next - total.get());
    }
}
