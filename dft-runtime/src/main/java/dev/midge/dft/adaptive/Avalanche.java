package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** Chains of timers (equation 9), and the latches that leave no gap between one link and the next (equation 11). */
final class Avalanche {
    private static final float ACTIVE = 17, PASSING = 20, LEAST_AROUSAL = 0.6f;
    private static final Param<Reference> FROM =
            Param.signal("from", "Each cell starts a chain of its own when it rises above 0.5.");
    private static final Param<Integer> LINKS = Param.integer(
                    "links", 1, 1000, "In each chain. At an arousal of 1.5, one takes about 12 time units.")
            .orElse("5");

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "avalanche",
                    "1 for the link that each chain has reached, on the axes `chain` and `link`. The last stays on until the arousal ends.",
                    List.of(FROM, Common.AROUSAL, LINKS, Common.UNIT)),
            (settings, shapes) -> Port.single(new Shape(List.of(
                    Common.counting("chain", shapes.apply(settings.get(FROM)).cells()),
                    Common.counting("link", settings.get(LINKS))))),
            Avalanche::create);

    private Avalanche() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] y = wiring.output().values();
        Vertices vertices = new Vertices(settings, wiring, FROM, y.length);
        int links = settings.get(LINKS);
        float[] x2 = vertices.x2;
        return kernels -> {
            vertices.advanceReset();
            boolean passedOn = false;
            // From the end, so that each link reads the one before as it was.
            for (int at = y.length - 1; at >= 0; at--) {
                passedOn = at % links < links - 1 && (passedOn || y[at + 1] > 0);
                y[at] = vertices.arousal() >= LEAST_AROUSAL && !passedOn
                        ? Math.max(y[at], Common.step(x2[at] - ACTIVE))
                        : 0;
                float input = at % links == 0 ? vertices.pulse(at / links) : 0.5f * Common.step(x2[at - 1] - PASSING);
                vertices.advance(at, input, Common.above(x2[at] - Vertices.DONE), true);
            }
        };
    }
}
