package dev.midge.host.sensor;

import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.Port;
import java.util.List;

/** The sample of a {@code sticks} sensor. Each axis runs from -1 to 1, and is 0 at rest. */
public final class Sticks {
    /** The axes, in the order of their values: right, forward, up or ahead, and clockwise. */
    public static final List<String> AXES = List.of("roll", "pitch", "throttle", "yaw");

    /** Indexes of its values. */
    public static final int ROLL = 0, PITCH = 1, THROTTLE = 2, YAW = 3, SWITCH = 4, RELEASED = 5, LENGTH = 6;

    /** A stick that is nearer to 0 is at rest. */
    public static final float REST = 0.05f;

    /** Where the mode switch stands. Samples hold the ordinal. */
    public enum Position {
        NONE,
        MANUAL,
        AUTO,
        STOP
    }

    /** The kind of sensor. */
    public static final SensorType TYPE = new SensorType(
            new Schema(
                    "sticks",
                    "A person's sticks, for [manual control](manual.md). Outputs: `roll`, `pitch`, `throttle` and `yaw` from -1 to 1; `switch`, 1 for manual, 2 for auto, 3 for stop and 0 with none; `released`, 1 while a dead man's button is.",
                    MaxAge.orElse("350ms")),
            settings -> Port.scalars("roll", "pitch", "throttle", "yaw", "switch", "released"));

    private Sticks() {}

    /** Whether all four axes are at rest. */
    public static boolean atRest(float[] values) {
        return Math.max(
                        Math.max(Math.abs(values[ROLL]), Math.abs(values[PITCH])),
                        Math.max(Math.abs(values[THROTTLE]), Math.abs(values[YAW])))
                <= REST;
    }

    /** Whether the switch stands at a position. */
    public static boolean at(float[] values, Position position) {
        return values[SWITCH] == position.ordinal();
    }
}
