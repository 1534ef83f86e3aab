package dev.midge.dft.element;

import dev.midge.dft.adaptive.Common;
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
import dev.midge.dft.field.InputSum;
import dev.midge.dft.field.Transfer;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Elements that change slowly with experience. What they have learned is their port and their key {@code learned}. */
final class Learning {
    private static final Range TIMES = Range.of("100us", "1e9s");
    private static final Param<Reference> FROM = Param.signal("from", "The input, usually a field's output.");
    private static final Param<Tunable> BUILD = Param.tunable(
                    "tau-build", TIMES, "How fast it follows an active input.")
            .orElse("1s");
    private static final Param<Tunable> DECAY =
            Param.tunable("tau-decay", TIMES, "How fast it fades elsewhere.").orElse("10s");
    private static final Param<Boolean> IDLE_DECAY = Param.flag(
                    "always-decays", "Whether it fades also while no cell is active.")
            .orElse("false");
    private static final Param<Tunable> GATE = Param.tunable(
                    "gate", InputSum.WEIGHT, "Multiplies every change, as a reward does.")
            .orElse("1");
    private static final Param<Reference> TO = Param.signal("to", "The signal that it learns to give.");
    private static final Param<Tunable> TAU = Param.tunable(
                    "tau", TIMES, "How fast an active cell's weights follow the target.")
            .orElse("1s");

    static final ElementType TRACE = new SimpleType(
            new Schema(
                    "trace",
                    "A memory trace: dp/dt = g (input - p) / tau-build - (1 - g) p / tau-decay, where g is the output function of the input.",
                    FROM,
                    BUILD,
                    DECAY,
                    IDLE_DECAY,
                    GATE,
                    Transfer.FUNCTION.orElse("step"),
                    Transfer.BETA,
                    Transfer.THRESHOLD.orElse("0.5"),
                    Common.LEARNED),
            (settings, shapes) -> List.of(new Port(Port.LEARNED, shapes.apply(settings.get(FROM)))),
            Learning::trace);

    static final ElementType HEBB = new SimpleType(
            new Schema(
                    "hebb",
                    "Hebbian weights: tau dw/dt = gate from (to - w). Outputs: `output`, the input through the weights; `reverse`, the target back through them; `learned`.",
                    List.of(FROM, TO, TAU, GATE, Common.LEARNED)),
            (settings, shapes) -> {
                Shape from = shapes.apply(settings.get(FROM));
                Shape to = shapes.apply(settings.get(TO));
                if (from.rank() + to.rank() > 4) {
                    throw settings.problem("has more than 4 axes in its input and target together");
                }
                Shape both = new Shape(
                        Stream.concat(from.axes().stream(), to.axes().stream()).toList());
                return List.of(new Port(Port.OUTPUT, to), new Port("reverse", from), new Port(Port.LEARNED, both));
            },
            Learning::hebb);

    private Learning() {}

    private static Element trace(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] trace = Common.learned(settings, wiring);
        Transfer function = new Transfer(settings, wiring);
        Knob build = wiring.timeConstant(settings.get(BUILD));
        Knob decay = wiring.timeConstant(settings.get(DECAY));
        Knob gate = wiring.knob(settings.get(GATE));
        boolean alwaysDecays = settings.get(IDLE_DECAY);
        float step = wiring.stepSeconds();
        Scratch scratch = wiring.scratch();
        scratch.reserve(from.length);
        return kernels -> {
            float[] active = scratch.total();
            function.apply(kernels, from, active);
            if (alwaysDecays || kernels.sum(active, from.length, scratch.partial()) != 0) {
                float rise = gate.get() * step / build.get();
                float fall = gate.get() * step / decay.get();
                for (int i = 0; i < from.length; i++) {
                    trace[i] += rise * (from[i] - trace[i]) * active[i] - fall * trace[i] * (1 - active[i]);
                }
            }
        };
    }

    private static Element hebb(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        Signal target = wiring.input(settings.get(TO));
        float[] weights = Common.learned(settings, wiring);
        float[] forward = wiring.output().values();
        float[] reverse = wiring.output("reverse").values();
        Knob tau = wiring.timeConstant(settings.get(TAU));
        Knob gate = wiring.knob(settings.get(GATE));
        float step = wiring.stepSeconds();
        float sourceVolume = (float) source.shape().cellVolume();
        float targetVolume = (float) target.shape().cellVolume();
        return kernels -> {
            float[] from = source.values();
            float[] to = target.values();
            Arrays.fill(forward, 0);
            for (int i = 0; i < from.length; i++) {
                float rate = gate.get() * step / tau.get() * from[i];
                float back = 0;
                for (int j = 0, at = i * to.length; j < to.length; j++, at++) {
                    weights[at] += rate * (to[j] - weights[at]);
                    forward[j] += sourceVolume * from[i] * weights[at];
                    back += to[j] * weights[at];
                }
                reverse[i] = targetVolume * back;
            }
        };
    }
}
