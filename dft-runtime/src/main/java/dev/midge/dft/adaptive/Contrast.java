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
import dev.midge.dft.signal.Signal;
import java.util.List;

/** Contrast against the four neighbours (equation 3), and against the whole pattern (equation 4). */
final class Contrast {
    private static final Param<Reference> FROM = Param.signal("from", "The input, which is not negative.");
    private static final Param<Tunable> DECAY = Param.tunable(
                    "decay", Range.of("1e-6", "1e6"), "A; a total input below this gives little.")
            .orElse("0.5");

    static final ElementType OCOS = new SimpleType(
            new Schema(
                    "ocos",
                    "On-centre off-surround contrast of a picture, whose border is repeated. Outputs: `on`, and `off`, which is 0.5 on a blank.",
                    FROM),
            (settings, shapes) -> {
                Shape shape = shapes.apply(settings.get(FROM));
                if (shape.rank() != 2) {
                    throw SimpleType.mismatch(settings, FROM, shape, "but must have two axes");
                }
                return List.of(new Port("on", shape), new Port("off", shape));
            },
            Contrast::ocos);

    static final ElementType NORMALISER = SimpleType.shapedLike(
            FROM,
            new Schema(
                    "normaliser",
                    "Grossberg's: how far each cell is above the mean, over the total and `decay`.",
                    List.of(FROM, DECAY)),
            Contrast::normaliser);

    private Contrast() {}

    private static Element ocos(Settings settings, Wiring wiring) {
        Signal picture = wiring.input(settings.get(FROM));
        float[] p = picture.values();
        int width = picture.shape().axis(1).cells();
        float[] on = wiring.output("on").values();
        float[] off = wiring.output("off").values();
        return kernels -> {
            for (int i = 0; i < p.length; i++) {
                float around = p[i % width > 0 ? i - 1 : i]
                        + p[i % width < width - 1 ? i + 1 : i]
                        + p[i >= width ? i - width : i]
                        + p[i + width < p.length ? i + width : i];
                on[i] = Common.above(p[i] - 0.25f * around);
                off[i] = Common.above(0.5f * (1 - p[i]) + 0.125f * around);
            }
        };
    }

    private static Element normaliser(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        Knob decay = wiring.knob(settings.get(DECAY));
        float cells = from.length;
        return kernels -> {
            float total = Common.sum(from);
            float scale = cells / Math.max(1, cells - 1) / (decay.get() + Common.above(total));
            for (int i = 0; i < to.length; i++) {
                to[i] = scale * Common.above(from[i] - total / cells);
            }
        };
    }
}
