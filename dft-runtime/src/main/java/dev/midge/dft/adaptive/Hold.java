package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import java.util.List;

/** The hold network (equation 18): a timer with a fourth node, which tells that it has run out. */
final class Hold {
    private static final Param<Reference> FROM =
            Param.signal("from", "Each cell starts a timer when it rises above 0.5.");

    static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            new Schema(
                    "hold",
                    "Remembers a trigger, and gives one pulse of up to 1 once the arousal has lasted.",
                    List.of(FROM, Common.AROUSAL, Common.UNIT)),
            Hold::create);

    private Hold() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] x4 = wiring.output().values();
        Vertices vertices = new Vertices(settings, wiring, FROM, x4.length);
        return kernels -> {
            for (int at = 0; at < x4.length; at++) {
                float fired = Common.step(x4[at] - 0.1f);
                x4[at] += vertices.dt() * (Common.step(vertices.x2[at] - Vertices.DONE) - x4[at]);
                vertices.advance(at, vertices.pulse(at), fired, false);
            }
        };
    }
}
