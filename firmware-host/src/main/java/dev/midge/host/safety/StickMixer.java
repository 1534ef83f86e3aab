package dev.midge.host.safety;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Sticks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How much each stick moves each output under manual control. */
public final class StickMixer {
    private static final List<Param<Double>> WEIGHTS = Sticks.AXES.stream()
            .map(axis -> Param.number(
                            axis,
                            "-10",
                            "10",
                            "At 1, the full stick takes the output from `safe` to an end of its range.")
                    .orElse("0"))
            .toList();

    static final Param<Settings> KEY = Param.section(
                    "sticks",
                    new Schema("stick mix", "The weight of each stick in an output.", List.<Param<?>>copyOf(WEIGHTS)),
                    "How it follows the sticks under [manual control](manual.md); by default as its name suggests.")
            .optional();

    private final Output[] outputs;
    private final float[][] weights;

    /** With {@code byName}, an output that states no mix gets the usual one for its name. */
    public StickMixer(List<Output> outputs, boolean byName) {
        this.outputs = outputs.toArray(Output[]::new);
        boolean lifts = outputs.stream().anyMatch(output -> output.name().equals("lift"));
        weights = outputs.stream()
                .map(output -> output.settings()
                        .find(KEY)
                        .map(StickMixer::stated)
                        .orElse(usual(byName ? output.name() : "", lifts)))
                .toArray(float[][]::new);
    }

    private static float[] stated(Settings keys) {
        float[] stated = new float[WEIGHTS.size()];
        for (int axis = 0; axis < stated.length; axis++) {
            stated[axis] = keys.get(WEIGHTS.get(axis)).floatValue();
        }
        return stated;
    }

    /** Roll, pitch, throttle and yaw. Where the throttle lifts, the pitch stick drives. */
    private static float[] usual(String name, boolean lifts) {
        float turn = name.equals("left") ? 0.5f : -0.5f;
        return switch (name) {
            case "left", "right" -> new float[] {turn, lifts ? 1 : 0, lifts ? 0 : 1, turn};
            case "lift", "throttle" -> new float[] {0, 0, 1, 0};
            case "steering" -> new float[] {1, 0, 0, 1};
            case "rudder" -> new float[] {0, 0, 0, 1};
            case "bank", "east", "shoulder" -> new float[] {1, 0, 0, 0};
            case "west" -> new float[] {-1, 0, 0, 0};
            case "north", "elbow" -> new float[] {0, 1, 0, 0};
            case "pitch", "south" -> new float[] {0, -1, 0, 0};
            default -> new float[WEIGHTS.size()];
        };
    }

    /** Whether any output follows a stick. */
    boolean mixes() {
        return Stream.of(weights).anyMatch(row -> !Arrays.equals(row, new float[row.length]));
    }

    /** A wish, held to the range of the output at an index. */
    float within(int output, float wish) {
        return Math.max(outputs[output].least(), Math.min(outputs[output].most(), wish));
    }

    /** The commands that the sticks ask for. */
    void mix(float[] sticks, float[] commands) {
        for (int i = 0; i < outputs.length; i++) {
            float sum = 0;
            for (int axis = 0; axis < weights[i].length; axis++) {
                sum += weights[i][axis] * sticks[axis];
            }
            Output output = outputs[i];
            commands[i] =
                    output.safe() + sum * (sum > 0 ? output.most() - output.safe() : output.safe() - output.least());
        }
    }
}
