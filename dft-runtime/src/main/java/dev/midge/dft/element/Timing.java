package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** Elements that depend on the time. */
final class Timing {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<Reference> GATED = Param.signal("from", "A signal to switch; without one it is a boost.")
            .optional();
    private static final Param<Tunable> VALUE =
            Param.tunable("gain", InputSum.WEIGHT, "The factor while it is on.").orElse("1");
    private static final Param<List<List<Long>>> ON = Param.nanos(
                    "on",
                    "-1e9s",
                    "1e9s",
                    "Pairs of first and last times, as in [[1s, 2s]]. The first tick ends at one step.")
            .list(2, 2)
            .list(0, 4096);
    private static final Param<Long> BY = Param.nanos("by", "100us", "1000s", "How long, rounded to whole steps.");

    static final ElementType TIMED = new SimpleType(
            new Schema("timed", "An input that is on at set times, and 0 otherwise.", GATED, VALUE, ON),
            (settings, shapes) -> Port.single(settings.find(GATED).map(shapes).orElse(Shape.SCALAR)),
            Timing::timed);

    static final ElementType DELAY = SimpleType.shapedLike(
            FROM, new Schema("delay", "A signal as it was some time ago; 0 until then.", FROM, BY), Timing::delay);

    private Timing() {}

    private static Element timed(Settings settings, Wiring wiring) {
        float[] from =
                settings.find(GATED).map(name -> wiring.input(name).values()).orElse(new float[] {1});
        long[] times = settings.get(ON).stream()
                .flatMap(List::stream)
                .mapToLong(Long::longValue)
                .toArray();
        Knob gain = wiring.knob(settings.get(VALUE));
        Signal output = wiring.output();
        return kernels -> {
            boolean on = false;
            for (int i = 0; i < times.length; i += 2) {
                on |= output.stampNanos() >= times[i] && output.stampNanos() <= times[i + 1];
            }
            for (int i = 0; i < from.length; i++) {
                output.values()[i] = on ? gain.get() * from[i] : 0;
            }
        };
    }

    private static Element delay(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        long steps = Math.round(settings.get(BY) / 1e9 / wiring.stepSeconds());
        if (steps < 1 || steps * from.length > Blueprint.MAX_CELLS) {
            throw settings.problem(
                    BY,
                    "must be at least one step, and hold at most " + Blueprint.MAX_CELLS + " cells in all its steps");
        }
        float[] past = wiring.memory((int) steps * from.length);
        long[] oldest = wiring.counters(1);
        float[] to = wiring.output().values();
        return kernels -> {
            int start = (int) oldest[0] * from.length;
            for (int i = 0; i < from.length; i++) {
                float now = from[i];
                to[i] = past[start + i];
                past[start + i] = now;
            }
            oldest[0] = (oldest[0] + 1) % steps;
        };
    }
}
