package dev.midge.camera.flow;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/** A picture signal as a stream of frames. */
public final class FrameStream {
    public static final Param<Reference> FROM = Param.signal("from", "A picture, with values from 0 to 1.");

    public static final Param<Double> VIEW = Param.number(
                    "field-of-view", "5deg", "150deg", "The lens's, across the picture's width.")
            .orElse("62deg");

    private static final int LEAST_SIDE = 16;
    private static final int MOST_SIDE = 640;

    public final Signal picture;
    public final int width;
    public final int height;
    /** The times of the newest frame and the one before. */
    private final long[] nanos;

    public FrameStream(Settings settings, Wiring wiring) {
        picture = wiring.input(settings.get(FROM));
        List<Axis> axes = checked(settings, picture.shape()).axes();
        width = axes.get(1).cells();
        height = axes.get(0).cells();
        nanos = wiring.counters(2);
        Arrays.fill(nanos, Signal.NEVER);
    }

    public static Shape checked(Settings settings, Shape shape) {
        if (shape.rank() != 2
                || shape.axes().stream().anyMatch(axis -> axis.cells() < LEAST_SIDE || axis.cells() > MOST_SIDE)) {
            String wanted = "but must be a picture of " + LEAST_SIDE + " to " + MOST_SIDE + " pixels each way";
            throw SimpleType.mismatch(settings, FROM, shape, wanted);
        }
        return shape;
    }

    /** Moves on to a new frame, if this tick has brought one. */
    public boolean advance() {
        if (picture.stampNanos() == nanos[0]) {
            return false;
        }
        nanos[1] = nanos[0];
        nanos[0] = picture.stampNanos();
        return true;
    }

    public long newestNanos() {
        return nanos[0];
    }

    /** The time between the last two frames; 0 where there is none. */
    public long gapNanos() {
        return nanos[1] == Signal.NEVER || nanos[0] < nanos[1] ? 0 : nanos[0] - nanos[1];
    }

    /** Turns a change between the last two frames into a rate. */
    float perSecond() {
        return gapNanos() == 0 ? 0 : 1e9f / gapNanos();
    }
}
