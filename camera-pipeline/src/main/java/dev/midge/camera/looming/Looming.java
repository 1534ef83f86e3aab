package dev.midge.camera.looming;

import dev.midge.camera.flow.FrameStream;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.math.Exp;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * A looming detector after the locust's LGMD. {@link Receptors} signal changes of light; what the eye's own motion explains is taken out, as feed-forward inhibition does; and {@link LoomingUnit}s weigh the rest.
 */
public final class Looming {
    private static final int SIDES = 20;
    private static final double MAP_WIDTH = 0.25;
    /** A real approach speeds up smoothly. Growth that starts faster than this, per second, or jumps, is a flash. */
    private static final double FASTEST_ONSET = 2;

    private static final double FASTEST_RISE = 1.35;
    private static final float FADING = 0.9f;
    private static final Param<Double> FARTHEST = Param.number(
                    "farthest", "100ms", "1000s", "The time to contact that is given when nothing looms.")
            .orElse("10s");

    /** For a catalogue. */
    public static final ElementType TYPE = new SimpleType(
            new Schema(
                    "looming",
                    "Whatever grows on all sides, as a thing on a collision course does. Outputs, which hold until the next frame: `rate` of growth"
                            + " (1/s); `time-to-contact` (s); `side`, from -1 at the left edge to 1 at the right; `level`, from -1 at the top to 1; `size`, as a share of"
                            + " the width; and `map`, the rate at each side.",
                    List.of(FrameStream.FROM, FrameStream.VIEW, FARTHEST)),
            (settings, shapes) -> {
                FrameStream.checked(settings, shapes.apply(settings.get(FrameStream.FROM)));
                Shape sides = new Shape(List.of(new Axis("side", -1, 1, SIDES, false, Dimension.PLAIN)));
                List<Port> ports = new ArrayList<>(Port.scalars("rate", "time-to-contact", "side", "level", "size"));
                ports.add(new Port("map", sides));
                return ports;
            },
            Looming::create);

    private Looming() {}

    private static Element create(Settings settings, Wiring wiring) {
        FrameStream frames = new FrameStream(settings, wiring);
        Receptors receptors = new Receptors(frames.width, frames.height, wiring);
        ThreatFinder threat = new ThreatFinder(frames.width, frames.height, settings.get(FrameStream.VIEW));
        float farthest = settings.get(FARTHEST).floatValue();
        Signal rate = wiring.output("rate");
        Signal timeToContact = wiring.output("time-to-contact");
        Signal side = wiring.output("side");
        Signal level = wiring.output("level");
        Signal size = wiring.output("size");
        float[] map = wiring.output("map").values();
        timeToContact.set(farthest);
        float[] recent = wiring.memory(1);
        return kernels -> {
            if (!frames.advance()) {
                return;
            }

            threat.clear();
            if (receptors.see(frames.picture.values(), frames.newestNanos())) {
                threat.find(receptors, Math.max(FASTEST_ONSET, FASTEST_RISE * recent[0]));
            }
            rate.set((float) threat.rate);
            recent[0] = Math.max(rate.get(), recent[0] > 1e-3f ? FADING * recent[0] : 0);
            timeToContact.set(rate.get() * farthest > 1 ? 1 / rate.get() : farthest);
            side.set((float) threat.side);
            level.set((float) threat.level);
            size.set((float) threat.size);
            for (int i = 0; i < map.length; i++) {
                double apart = ((2 * i + 1.0) / map.length - 1 - threat.side) / MAP_WIDTH;
                map[i] = rate.get() * Exp.of((float) (-apart * apart / 2));
            }
        };
    }
}
