package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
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
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;

/** A field that learns its input under each sampling signal, by the Wells-Hill-MacPherson rule (equations 14 and 15). */
final class Outstar {
    private static final float RATE = 300f / 9, RATIO = 50 / RATE;
    private static final Param<Reference> FROM =
            Param.signal("from", "The sampling signals y, such as an avalanche or categories.");
    private static final Param<Reference> INPUT =
            Param.signal("input", "The pattern u to learn; the field has its shape.");
    private static final Param<Tunable> DECAY = Param.tunable(
                    "decay", Range.of("0.001", "1e6"), "The field's rate of decay.")
            .orElse("2.5");
    private static final Param<Tunable> GAIN = Param.tunable(
                    "gain",
                    Common.POSITIVE,
                    "The weight of what is recalled. Learning runs away unless 1.5 gain y is below `decay`.")
            .orElse("3");
    private static final Param<Tunable> THRESHOLD = Param.tunable(
                    "threshold", Common.POSITIVE, "It learns only while the input's sum is above this.")
            .orElse("0.1");
    private static final Param<Tunable> TRACE = Param.tunable(
                    "trace",
                    Range.of("0", "100000s"),
                    "A sampling signal goes on learning after its end, fading over this time.")
            .orElse("0");

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "outstar",
                    "dx = -decay x + gain z y + u, and dz = 33.3 y (1.5 x - z). Outputs: `output`, x; `recalled`, z y; `learned`, z.",
                    List.of(FROM, INPUT, DECAY, GAIN, THRESHOLD, TRACE, Common.UNIT, Common.LEARN, Common.LEARNED)),
            (settings, shapes) -> {
                Shape shape = shapes.apply(settings.get(INPUT));
                Port weights = Common.weights(
                        settings, shapes.apply(settings.get(FROM)).cellCount(), shape.cellCount());
                return List.of(new Port(Port.OUTPUT, shape), new Port("recalled", shape), weights);
            },
            Outstar::create);

    private Outstar() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] sampling = wiring.input(settings.get(FROM)).values();
        float[] input = wiring.input(settings.get(INPUT)).values();
        float[] x = wiring.output().values();
        float[] recalled = wiring.output("recalled").values();
        float[] z = Common.learned(settings, wiring);
        float[] eligible = wiring.memory(sampling.length);
        Knob decay = wiring.knob(settings.get(DECAY));
        Knob gain = wiring.knob(settings.get(GAIN));
        Knob threshold = wiring.knob(settings.get(THRESHOLD));
        Knob trace = wiring.knob(settings.get(TRACE));
        Knob unit = wiring.timeConstant(settings.get(Common.UNIT));
        Knob learn = wiring.knob(settings.get(Common.LEARN));
        float stepSeconds = wiring.stepSeconds();
        return kernels -> {
            float dt = stepSeconds / unit.get();
            float rate = dt * RATE * learn.get() * Common.step(Common.sum(input) - threshold.get());
            float kept = trace.get() / (trace.get() + stepSeconds);
            Arrays.fill(recalled, 0);
            for (int n = 0; n < sampling.length; n++) {
                eligible[n] = Math.max(sampling[n], eligible[n] < 1e-3f ? 0 : kept * eligible[n]);
                float share = Math.min(1, rate * eligible[n]);
                for (int j = 0, at = n * x.length; eligible[n] != 0 && j < x.length; j++, at++) {
                    recalled[j] += z[at] * sampling[n];
                    z[at] += share * (RATIO * x[j] - z[at]);
                }
            }
            for (int j = 0; j < x.length; j++) {
                x[j] = (x[j] + dt * (gain.get() * recalled[j] + input[j])) / (1 + dt * decay.get());
            }
        };
    }
}
