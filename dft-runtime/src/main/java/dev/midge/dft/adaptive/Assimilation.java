package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** The "know better network" (equation 7): a facilitated outstar that learns to block a reflex. */
final class Assimilation {
    private static final float RATE = 1.5f, FACILITATING = 0.2f, FEEDBACK = 0.005f, BLOCKING = 5;
    private static final Param<Reference> FROM = Param.signal("from", "The reflex.");
    private static final Param<Reference> CUES = Param.signal("cues", "Categories, each 0 or 1.");

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "assimilation",
                    "Relays a reflex, until a cue that has come with it blocks it. Outputs: `output`, `block`, `learned`.",
                    List.of(FROM, CUES, Common.UNIT, Common.LEARN, Common.LEARNED)),
            (settings, shapes) -> {
                Shape shape = shapes.apply(settings.get(FROM));
                Port weights = Common.weights(
                        settings, shapes.apply(settings.get(CUES)).cellCount(), shape.cellCount());
                return List.of(new Port(Port.OUTPUT, shape), new Port("block", shape), weights);
            },
            Assimilation::create);

    private Assimilation() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] reflex = wiring.input(settings.get(FROM)).values();
        float[] cues = wiring.input(settings.get(CUES)).values();
        float[] relay = wiring.output().values();
        float[] block = wiring.output("block").values();
        float[] z = Common.learned(settings, wiring);
        Knob unit = wiring.timeConstant(settings.get(Common.UNIT));
        Knob learn = wiring.knob(settings.get(Common.LEARN));
        float stepSeconds = wiring.stepSeconds();
        return kernels -> {
            float dt = stepSeconds / unit.get();
            for (int n = 0; n < reflex.length; n++) {
                float rate = dt * learn.get() * RATE * Common.above(reflex[n] - FACILITATING) * block[n];
                float cued = 0;
                for (int j = 0, at = n; j < cues.length; j++, at += reflex.length) {
                    cued += Common.step(cues[j]) * z[at];
                    z[at] += rate * Common.above(cues[j] - z[at]);
                }
                float relayed = relay[n];
                relay[n] = Common.above(relayed + dt * (reflex[n] - BLOCKING * block[n] - relayed));
                block[n] += dt * (cued + FEEDBACK * relayed - block[n]);
            }
        };
    }
}
