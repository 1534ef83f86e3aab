package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gated dipoles with the Wells-Hill rule (equation 8). Channel 0 of each gets the drive, and channel 1 only the bias. */
final class Dipole {
    private static final float ALPHA = 3,
            GAMMA = 3,
            DELTA = 2f / 3,
            EPSILON = 4,
            ZETA = 4f / 3,
            ETA = 4,
            LAMBDA = 32,
            THRESHOLD = 0.5f,
            MOST_WEIGHT = 10;
    private static final Param<Reference> FROM = Param.signal("from", "The drive; each cell has a dipole.");
    private static final Param<Tunable> BIAS = Param.tunable(
                    "bias", Common.POSITIVE, "The tonic input of both channels. There is no rebound at 1.5 or less.")
            .orElse("6");
    private static final Param<Reference> CUES = Param.signal("cues", "Signals from 0 to 1 that it is conditioned to.")
            .optional();

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "dipole",
                    "A gated dipole. Outputs: `on`, which overshoots when a drive starts; `off`, the rebound when it ends; `learned`.",
                    List.of(FROM, BIAS, CUES, Common.UNIT, Common.LEARN, Common.LEARNED)),
            (settings, shapes) -> {
                Shape shape = shapes.apply(settings.get(FROM));
                List<Port> ports = new ArrayList<>(List.of(new Port("on", shape), new Port("off", shape)));
                settings.find(CUES)
                        .map(shapes)
                        .ifPresent(
                                cues -> ports.add(Common.weights(settings, cues.cellCount(), 2 * shape.cellCount())));
                return ports;
            },
            Dipole::create);

    private Dipole() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] drive = wiring.input(settings.get(FROM)).values();
        float[] cues =
                settings.find(CUES).map(name -> wiring.input(name).values()).orElse(new float[0]);
        float[] on = wiring.output("on").values();
        float[] off = wiring.output("off").values();
        float[] weights = cues.length == 0 ? cues : Common.learned(settings, wiring);
        float[] retention = wiring.memory(cues.length);
        // For each channel of each dipole: x1 or x2, z, and x3 or x4.
        float[] input = wiring.memory(2 * drive.length);
        float[] transmitter = wiring.memory(input.length);
        float[] gated = wiring.memory(input.length);
        Knob bias = wiring.knob(settings.get(BIAS));
        Knob unit = wiring.timeConstant(settings.get(Common.UNIT));
        Knob learn = wiring.knob(settings.get(Common.LEARN));
        float stepSeconds = wiring.stepSeconds();
        Arrays.fill(transmitter, GAMMA);
        return kernels -> {
            float dt = stepSeconds / unit.get();
            for (int at = 0; at < input.length; at++) {
                float[] output = at % 2 == 0 ? on : off;
                output[at / 2] += dt * (LAMBDA * Common.above(gated[at] - gated[at ^ 1]) - EPSILON * output[at / 2]);
            }
            for (int at = 0; at < input.length; at++) {
                float conditioned = 0;
                for (int j = 0, w = at; j < cues.length; j++, w += input.length) {
                    conditioned += weights[w] * cues[j];
                    float change = ETA * Common.above(cues[j] - THRESHOLD) * gated[at] - retention[j] * weights[w];
                    weights[w] = Math.min(MOST_WEIGHT, Common.above(weights[w] + dt * learn.get() * change));
                }
                float signal = Common.above(input[at] - THRESHOLD);
                gated[at] += dt * (ZETA * signal * transmitter[at] + conditioned - EPSILON * gated[at]);
                transmitter[at] = (transmitter[at] + dt * GAMMA) / (1 + dt * (1 + DELTA * signal));
                input[at] += dt * (bias.get() + (at % 2 == 0 ? drive[at / 2] : 0) - ALPHA * input[at]);
            }
            for (int j = 0; j < cues.length; j++) {
                retention[j] += dt * (Common.above(cues[j] - THRESHOLD) - retention[j]);
            }
        };
    }
}
