package dev.midge.camera.flow;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.stream.Stream;

/** The optic-flow element. It works only in ticks that bring a new frame. */
public final class OpticFlow implements Element {
    private static final int LEAST_SIDE = 16;
    private static final int MOST_SIDE = 640;
    private static final Param<Reference> FROM = Param.signal("from", "A picture, with values from 0 to 1.");
    private static final List<String> RATES = List.of("x", "y", "rotation", "expansion");
    private static final List<String> CHANGES = List.of("dx", "dy", "turn", "zoom");

    /** For a catalogue. */
    public static final ElementType TYPE = SimpleType.ofScalars(
            new Schema(
                    "optic-flow",
                    "How the whole picture moves, with x right and y down. `x`, `y`, `speed` (px/s), `rotation` (rad/s,"
                            + " clockwise), `expansion` (1/s), `direction` (rad, clockwise from x) and `quality` (0 to 1)"
                            + " hold until the next frame. `dx`, `dy`, `turn` and `zoom` are the change since the frame"
                            + " before, and 0 in ticks without a frame, so that they add up exactly. At quality 0, all are 0.",
                    FROM),
            OpticFlow::new,
            Stream.of(RATES, CHANGES, List.of("speed", "direction", "quality"))
                    .flatMap(List::stream)
                    .toArray(String[]::new));

    private final Signal picture;
    private final Tracker tracker;
    private final long[] lastFrameNanos;
    private final Signal[] rates;
    private final Signal[] changes;
    private final Signal speed;
    private final Signal direction;
    private final Signal quality;

    private OpticFlow(Settings settings, Wiring wiring) {
        picture = wiring.input(settings.get(FROM));
        List<Axis> axes = picture.shape().axes();
        if (axes.size() != 2 || axes.stream().anyMatch(axis -> axis.cells() < LEAST_SIDE || axis.cells() > MOST_SIDE)) {
            throw settings.problem(
                    FROM,
                    "has a shape mismatch: it is " + picture.shape() + ", but must be a picture of " + LEAST_SIDE
                            + " to " + MOST_SIDE + " pixels each way");
        }
        tracker = new Tracker(axes.get(1).cells(), axes.get(0).cells(), wiring);
        lastFrameNanos = wiring.counters(1);
        lastFrameNanos[0] = Signal.NEVER;
        rates = RATES.stream().map(wiring::output).toArray(Signal[]::new);
        changes = CHANGES.stream().map(wiring::output).toArray(Signal[]::new);
        speed = wiring.output("speed");
        direction = wiring.output("direction");
        quality = wiring.output("quality");
    }

    @Override
    public void step(Kernels kernels) {
        long now = picture.stampNanos();
        long before = lastFrameNanos[0];
        if (now == before) {
            for (Signal change : changes) {
                change.set(0);
            }
            return;
        }
        lastFrameNanos[0] = now;
        // Before the first frame the tracker holds a blank one, against which the quality is 0.
        quality.set((float) tracker.track(picture.values()));
        Motion motion = tracker.motion();
        changes[0].set(motion.x());
        changes[1].set(motion.y());
        changes[2].set((float) motion.rotation());
        changes[3].set((float) motion.expansion());
        float perSecond = before == Signal.NEVER || now < before ? 0 : 1e9f / (now - before);
        for (int i = 0; i < rates.length; i++) {
            rates[i].set(changes[i].get() * perSecond);
        }
        speed.set((float) Motion.length(rates[0].get(), rates[1].get()));
        direction.set((float) StrictMath.atan2(motion.y(), motion.x()));
    }
}
