package dev.midge.camera.odometry;

import dev.midge.camera.flow.FinePicture;
import dev.midge.camera.flow.FrameStream;
import dev.midge.camera.flow.Motion;
import dev.midge.camera.flow.Smoothing;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The odometry element. A tilted camera that moves over the ground sees it grow and turn, which optic flow takes for
 * sinking and yawing. This lays each frame on a map of the ground instead, in perspective, and so finds the tilt too.
 */
public final class Odometry implements Element {
    /** Below this the frame does not match the map, and the guess is taken. */
    private static final double LEAST_QUALITY = 0.3;
    /** A new map is begun when the logarithm of the height has changed by this much. */
    private static final double MOST_RISE = 0.3;
    /** A greater tilt, in radians, is a fit that has gone astray. */
    private static final double MOST_TILT = 0.6;
    /** In each frame the map's exposure goes this share of the way to the camera's. */
    private static final float EXPOSURE_LEAK = 0.02f;

    /** The tilt is low-passed over this time before it is compared with the lean. */
    private static final long RECENT_NANOS = 2_000_000_000L;
    /** The share of their difference by which the view is tilted back, each second. */
    private static final double RECENT_RATE = 7.5;
    /** The same for the mean difference over a long time, which a map that has settled askew keeps up. */
    private static final long LASTING_NANOS = 60_000_000_000L;

    private static final double LASTING_RATE = 100;
    /** In radians; a wrong lean draws no harder than this difference does. */
    private static final float MOST_LASTING = 0.006f;
    /** Frames that come seldom do not draw harder than those this far apart, or the tilt would hunt. */
    private static final long LONGEST_DRAW_NANOS = 100_000_000L;
    /** A tilt shifts the whole picture this much more than its middle, so this much travel makes up for it. */
    private static final double MEAN_SHIFT = 1.08;

    private static final Param<List<Reference>> GUESS = Param.signal(
                    "guess", "The `dx`, `dy`, `turn` and `zoom` of an `optic-flow` on the same picture.")
            .list(4, 4);

    private static final Param<List<Reference>> LEAN = Param.signal(
                    "lean",
                    "The camera's roll and pitch in rad, as far as they are known, after a low-pass of 2 s. By default level.")
            .list(2, 2)
            .optional();

    /** For a catalogue. */
    public static final ElementType TYPE = new SimpleType(
            new Schema(
                    "odometry",
                    "How a swaying, downward camera moves over flat ground. `ahead` and `right` (level, in heights), `turn` (rad, clockwise)"
                            + " and `rise` (of the height's logarithm) are the change since the frame before, and 0 in ticks without a frame."
                            + " `roll`, `pitch` (rad) and `quality` (0 to 1) hold until the next. At quality 0 it follows the guess.",
                    List.of(FrameStream.FROM, GUESS, LEAN, FrameStream.VIEW)),
            (settings, shapes) -> Port.scalars("ahead", "right", "turn", "rise", "roll", "pitch", "quality"),
            Odometry::new);

    private final FrameStream frames;
    private final Signal[] guess;
    private final Signal[] leanSignals;
    private final double[] lean = new double[2];

    private final float[] recent;
    private final float[] lasting;
    private final Signal[] changes;
    private final Signal roll;
    private final Signal pitch;
    private final Signal quality;
    private final Smoothing smoothing;
    private final float[] smooth;
    private final FinePicture picture;
    private final GroundMap map;
    private final GroundView view;
    private final MapFit fit;
    private final float[] before = new float[GroundView.FLOATS];
    private final double[] guessed = new double[GroundView.FLOATS];
    private final double[] drawn = new double[GroundView.FLOATS];

    private Odometry(Settings settings, Wiring wiring) {
        frames = new FrameStream(settings, wiring);
        guess = settings.get(GUESS).stream().map(wiring::scalar).toArray(Signal[]::new);
        leanSignals = settings.find(LEAN).orElse(List.of()).stream()
                .map(wiring::scalar)
                .toArray(Signal[]::new);

        recent = wiring.memory(2);
        lasting = wiring.memory(2);
        changes =
                Stream.of("ahead", "right", "rise", "turn").map(wiring::output).toArray(Signal[]::new);
        roll = wiring.output("roll");
        pitch = wiring.output("pitch");
        quality = wiring.output("quality");
        smoothing = new Smoothing(frames.width, frames.height, 0);
        smooth = new float[frames.width * frames.height];
        picture = new FinePicture(frames.width, frames.height);
        map = new GroundMap((int) (1.2 * Motion.length(frames.width, frames.height)), wiring);
        fit = new MapFit(map);
        view = new GroundView(
                frames.width, frames.height, settings.get(FrameStream.VIEW), wiring.memory(GroundView.FLOATS));
    }

    @Override
    public void step(Kernels kernels) {
        if (!frames.advance()) {
            for (Signal change : changes) {
                change.set(0);
            }
            return;
        }
        smoothing.apply(frames.picture.values(), smooth);
        picture.set(smooth);
        float[] now = view.values;
        System.arraycopy(now, 0, before, 0, now.length);
        followGuess();
        for (int axis = 0; axis < leanSignals.length; axis++) {
            lean[axis] = leanSignals[axis].get();
        }
        double match = fit.fit(map, picture, view, lean);
        boolean lost =
                !(match > LEAST_QUALITY && Motion.length(now[GroundView.ROLL], now[GroundView.PITCH]) < MOST_TILT);
        if (lost) {
            followGuess();
            Arrays.fill(lasting, 0);
        } else {
            drawToLean();
        }
        quality.set(lost ? 0 : (float) match);
        report();
        if (lost || Math.abs(now[GroundView.RISE]) > MOST_RISE) {
            map.clear();
            now[GroundView.RISE] = 0;
        }
        now[GroundView.YAW] = (float) Trig.wrap(now[GroundView.YAW]);
        now[GroundView.CONTRAST] *= 1 - EXPOSURE_LEAK;
        now[GroundView.BRIGHTNESS] *= 1 - EXPOSURE_LEAK;
        view.update();
        map.paint(picture, view);
    }

    /** Moves on from the last frame's view. The picture moves against the camera, hence the signs. */
    private void followGuess() {
        System.arraycopy(before, 0, view.values, 0, before.length);
        view.update();
        double cells = view.height() / view.focal;
        guessed[GroundView.X] = guess[1].get() * cells;
        guessed[GroundView.Y] = -guess[0].get() * cells;
        guessed[GroundView.YAW] = -guess[2].get();
        guessed[GroundView.RISE] = Math.max(-1, Math.min(1, -guess[3].get()));
        view.move(guessed);
    }

    /**
     * A map takes on a steady error of tilt and hands it back, so the view is tilted the other way for as long as one
     * lasts. This comes after the fit, where its strength does not depend on the ground's texture.
     */
    private void drawToLean() {
        float gap = (float) frames.gapNanos();
        double seconds = Math.min(gap, (float) LONGEST_DRAW_NANOS) / 1e9;
        for (int axis = 0; axis < lean.length; axis++) {
            recent[axis] += Math.min(1, gap / RECENT_NANOS) * (before[GroundView.ROLL + axis] - recent[axis]);
            float difference = recent[axis] - (float) lean[axis];
            lasting[axis] += Math.min(1, gap / LASTING_NANOS) * (difference - lasting[axis]);
            lasting[axis] = Math.max(-MOST_LASTING, Math.min(MOST_LASTING, lasting[axis]));
            drawn[GroundView.ROLL + axis] = -seconds * (LASTING_RATE * lasting[axis] + RECENT_RATE * difference);
        }
        drawn[GroundView.X] = -MEAN_SHIFT * view.height() * drawn[GroundView.PITCH];
        drawn[GroundView.Y] = MEAN_SHIFT * view.height() * drawn[GroundView.ROLL];
        view.move(drawn);
    }

    private void report() {
        float[] now = view.values;
        double x = (now[GroundView.X] - before[GroundView.X]) / view.height();
        double y = (now[GroundView.Y] - before[GroundView.Y]) / view.height();
        changes[GroundView.X].set((float) view.ahead(x, y));
        changes[GroundView.Y].set((float) view.right(x, y));
        changes[GroundView.RISE].set(now[GroundView.RISE] - before[GroundView.RISE]);
        changes[GroundView.YAW].set(now[GroundView.YAW] - before[GroundView.YAW]);
        roll.set(now[GroundView.ROLL]);
        pitch.set(now[GroundView.PITCH]);
    }
}
