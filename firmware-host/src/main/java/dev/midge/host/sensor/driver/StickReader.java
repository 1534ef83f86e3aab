package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.SampleQueue;
import dev.midge.host.sensor.SensorReader;
import dev.midge.host.sensor.Sticks;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the channels of a gamepad or a receiver their meaning. A transmitter that is off is silence, and no failure of the device. */
public final class StickReader implements SensorReader {
    /** The keys that {@code calibrate} finds. */
    public static final Param<List<Integer>> CHANNELS = Param.integer(
                    "channels", 0, StickInput.BUTTONS - 1, "Those of roll, pitch, throttle and yaw.")
            .list(4, 4);

    public static final List<Param<List<Integer>>> ENDS = Sticks.AXES.stream()
            .map(axis -> Param.integer(
                            axis,
                            -32_768,
                            32_768,
                            "Its readings at -1, at rest and at 1. If the first two are the same, it has no reverse.")
                    .list(3, 3))
            .toList();

    private static final Param<Double> DEAD_ZONE = Param.number(
                    "dead-zone", "0%", "50%", "The share of a stick's travel that counts as rest.")
            .orElse("5%");

    /** Reads the mode switch and the dead man's button. */
    @FunctionalInterface
    interface Switches {
        void read(float[] channels, float[] sticks);
    }

    private final StickInput input;
    private final Switches switches;
    private final float[] raw = new float[StickInput.CHANNELS];
    private final int[] channels;
    private final int[][] ends;
    private final float deadZone;

    StickReader(StickInput input, Settings keys, Switches switches) {
        this.input = input;
        this.switches = switches;
        channels = keys.get(CHANNELS).stream().mapToInt(Integer::intValue).toArray();
        ends = ENDS.stream()
                .map(key -> keys.get(key).stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        deadZone = keys.get(DEAD_ZONE).floatValue();
    }

    /** A device's keys, followed by those of its axes with these defaults. */
    static Schema keys(Schema own, String channels, String... ends) {
        Stream<Param<?>> axes =
                IntStream.range(0, ENDS.size()).mapToObj(i -> ENDS.get(i).orElse(ends[i]));
        return own.extend(
                own.name(),
                own.help(),
                Stream.concat(Stream.of(CHANNELS.orElse(channels), DEAD_ZONE), axes)
                        .toArray(Param<?>[]::new));
    }

    /** Refuses ends that make no stick, and returns the resource that it takes. */
    static List<String> check(Settings keys, String resource) {
        for (Param<List<Integer>> key : ENDS) {
            List<Integer> ends = keys.get(key);
            if (ends.get(1).equals(ends.get(2))
                    || (long) (ends.get(1) - ends.get(0)) * (ends.get(2) - ends.get(1)) < 0) {
                throw keys.problem(
                        key, "must have its rest between its ends, and short of the last; run 'midge calibrate'");
            }
        }
        return List.of(resource);
    }

    /** The device itself, for calibration. */
    public StickInput input() {
        return input;
    }

    @Override
    public boolean pump(SampleQueue queue, Clock clock) throws IOException {
        if (input.read(raw, clock)) {
            float[] sticks = queue.draft().values();
            for (int axis = 0; axis < channels.length; axis++) {
                sticks[axis] = deflection(raw[channels[axis]], ends[axis]);
            }
            switches.read(raw, sticks);
            queue.publish(clock.nanos());
        }
        return true;
    }

    private float deflection(float reading, int[] axis) {
        float forwards = (reading - axis[1]) / (axis[2] - axis[1]);
        float share = forwards >= 0 ? forwards : axis[0] == axis[1] ? 0 : (reading - axis[1]) / (axis[1] - axis[0]);
        float beyond = Math.min(1, (Math.abs(share) - deadZone) / (1 - deadZone));
        return beyond > 0 ? Math.copySign(beyond, share) : 0;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
