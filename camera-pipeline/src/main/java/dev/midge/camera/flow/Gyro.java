package dev.midge.camera.flow;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Signal;
import java.util.List;

/**
 * What a gyro says that the vehicle's own turning did to the picture between two frames. Frames arrive late, so the
 * last ticks' angles are kept.
 */
final class Gyro {
    /** Where the lens points. */
    private enum Facing {
        DOWN,
        FORWARD
    }

    private static final int TICKS_KEPT = 256;
    private static final Param<List<Reference>> RATES = Param.signal(
                    "rates",
                    "The rates of roll, pitch and yaw in rad/s, as an `imu`'s `gyro-x`, `gyro-y` and `gyro-z`.")
            .list(3, 3);
    private static final Param<Facing> FACING = Param.choice(
                    "facing", Facing.class, "Down, with the nose at the picture's top; or forward and upright.")
            .orElse("down");

    private static final Param<Double> LEVELS = Param.number(
                    "levels-in",
                    "100ms",
                    "1000s",
                    "Roll and pitch are taken to return to level in about this time, so that a bias adds no drift.")
            .orElse("10s");

    static final Param<Settings> KEY = Param.section(
                    "gyro",
                    new Schema("gyro", "A gyro beside a camera.", RATES, FACING, FrameStream.VIEW, LEVELS),
                    "Takes the vehicle's own turning out of the shift, and bridges blank ground for the rotation.")
            .optional();

    private final Signal[] rates;
    private final Signal clock;
    private final boolean down;
    private final double pixelsPerRadianX;
    private final double pixelsPerRadianY;
    private final float stepSeconds;
    private final float leak;
    private final float[] tilt;
    /** For each axis, a ring of the angles turned in each tick. */
    private final float[] turned;

    private final long[] ticks;

    Gyro(Settings settings, int width, int height, Wiring wiring) {
        rates = settings.get(RATES).stream().map(wiring::scalar).toArray(Signal[]::new);
        clock = wiring.output();
        down = settings.get(FACING) == Facing.DOWN;
        double focal = width / 2.0 / StrictMath.tan(settings.get(FrameStream.VIEW) / 2);
        // Away from the centre a turn moves the picture faster; this is the mean over the aligner's window.
        pixelsPerRadianX = focal + (width - 2.0) * (width - 2) / 12 / focal;
        pixelsPerRadianY = focal + (height - 2.0) * (height - 2) / 12 / focal;
        stepSeconds = wiring.stepSeconds();
        leak = (float) Math.min(1, stepSeconds / settings.get(LEVELS));
        tilt = wiring.memory(2);
        turned = wiring.memory(3 * TICKS_KEPT);
        ticks = wiring.counters(1);
    }

    /** Takes this tick's rates. */
    void tick() {
        int slot = (int) (++ticks[0] % TICKS_KEPT);
        for (int axis = 0; axis < 3; axis++) {
            float angle = rates[axis].get() * stepSeconds;
            if (axis < 2) {
                angle -= leak * tilt[axis];
                tilt[axis] += angle;
            }
            turned[axis * TICKS_KEPT + slot] = angle;
        }
    }

    /** The picture's motion from turning alone, between two times. */
    void motion(long fromNanos, long toNanos, Motion motion) {
        double roll = angle(0, fromNanos, toNanos);
        double pitch = angle(1, fromNanos, toNanos);
        double yaw = angle(2, fromNanos, toNanos);
        double turn = down ? -yaw : -roll;
        motion.set(Trig.cos(turn), Trig.sin(turn), (down ? roll : -yaw) * pixelsPerRadianX, pitch * pixelsPerRadianY);
    }

    /** Each rate counts for half a step either side of when it was valid, and the newest until the end. */
    private double angle(int axis, long fromNanos, long toNanos) {
        long newest = Math.min(clock.stampNanos(), rates[axis].stampNanos());
        double first = (newest - toNanos) / 1e9 / stepSeconds + 0.5;
        double last = Math.min(TICKS_KEPT, (newest - fromNanos) / 1e9 / stepSeconds + 0.5);
        double sum = 0;
        for (int age = (int) Math.max(0, Math.min(TICKS_KEPT, first)); age < last || age == 0; age++) {
            double share = Math.min(last, age + 1) - (age == 0 ? first : Math.max(first, age));
            sum += share * turned[axis * TICKS_KEPT + Math.floorMod(ticks[0] - age, TICKS_KEPT)];
        }
        return rates[axis].stampNanos() == Signal.NEVER ? 0 : sum;
    }
}
