package dev.midge.camera.flow;

import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The optic-flow element. It works only in ticks that bring a new frame. */
public final class OpticFlow implements Element {
    /** After a longer gap than this many of the last, the motion is not expected to have gone on. */
    private static final double LONGEST_GAP = 8;

    private static final List<String> RATES = List.of("x", "y", "rotation", "expansion");
    private static final List<String> CHANGES = List.of("dx", "dy", "turn", "zoom");

    /** For a catalogue. */
    public static final ElementType TYPE = SimpleType.ofScalars(
            new Schema(
                    "optic-flow",
                    "How the whole picture moves, with x right and y down. `x`, `y`, `speed` (px/s), `rotation` (rad/s,"
                            + " clockwise), `expansion` (1/s), `direction` (rad, clockwise from x) and `quality` (0 to 1)"
                            + " hold until the next frame. `dx`, `dy`, `turn` and `zoom` are the change since the frame"
                            + " before, and 0 in ticks without a frame, so that they add up exactly. At quality 0, all are 0 but for a gyro's turn.",
                    List.of(FrameStream.FROM, Gyro.KEY)),
            OpticFlow::new,
            Stream.of(RATES, CHANGES, List.of("speed", "direction", "quality"))
                    .flatMap(List::stream)
                    .toArray(String[]::new));

    private final FrameStream frames;
    private final Tracker tracker;
    private final @Nullable Gyro gyro;
    private final Motion motion = new Motion();
    private final Motion turning = new Motion();
    /** The last frame's motion less what the gyro explained, and the time that it took. */
    private final Motion own;

    private final long[] lastGapNanos;
    private final Signal[] rates;
    private final Signal[] changes;
    private final Signal speed;
    private final Signal direction;
    private final Signal quality;

    private OpticFlow(Settings settings, Wiring wiring) {
        frames = new FrameStream(settings, wiring);
        tracker = new Tracker(frames.width, frames.height, wiring);
        gyro = settings.find(Gyro.KEY)
                .map(keys -> new Gyro(keys, frames.width, frames.height, wiring))
                .orElse(null);
        own = new Motion(wiring.memory(Motion.FLOATS));
        lastGapNanos = wiring.counters(1);
        rates = RATES.stream().map(wiring::output).toArray(Signal[]::new);
        changes = CHANGES.stream().map(wiring::output).toArray(Signal[]::new);
        speed = wiring.output("speed");
        direction = wiring.output("direction");
        quality = wiring.output("quality");
    }

    @Override
    public void step(Kernels kernels) {
        if (gyro != null) {
            gyro.tick();
        }
        if (!frames.advance()) {
            for (Signal change : changes) {
                change.set(0);
            }
            return;
        }
        follow();
        changes[0].set(motion.x());
        changes[1].set(motion.y());
        changes[2].set((float) motion.rotation());
        changes[3].set((float) motion.expansion());
        float perSecond = frames.perSecond();
        for (int i = 0; i < rates.length; i++) {
            rates[i].set(changes[i].get() * perSecond);
        }
        speed.set((float) Motion.length(rates[0].get(), rates[1].get()));
        direction.set((float) StrictMath.atan2(motion.y(), motion.x()));
    }

    /** Predicts the new frame's motion, measures it, and takes the gyro's share out of its shift. */
    private void follow() {
        long gap = frames.gapNanos();
        turning.setShift(0, 0);
        if (gyro != null && gap > 0) {
            gyro.motion(frames.newestNanos() - gap, frames.newestNanos(), turning);
        }
        double longer = gap < LONGEST_GAP * lastGapNanos[0] ? (double) gap / lastGapNanos[0] : 0;
        lastGapNanos[0] = gap;
        motion.set(1 + longer * (own.real() - 1), longer * own.imaginary(), longer * own.x(), longer * own.y());
        motion.setChain(motion, turning);
        quality.set((float) tracker.track(frames.picture.values(), motion));
        if (quality.get() == 0) {
            motion.set(turning);
        }
        motion.set(motion.real(), motion.imaginary(), motion.x() - turning.x(), motion.y() - turning.y());
        own.set(
                motion.real() * turning.real() + motion.imaginary() * turning.imaginary(),
                motion.imaginary() * turning.real() - motion.real() * turning.imaginary(),
                motion.x(),
                motion.y());
    }
}
