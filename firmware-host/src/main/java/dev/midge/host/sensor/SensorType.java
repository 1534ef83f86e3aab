package dev.midge.host.sensor;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of sensor: what it delivers, whatever device or simulation is behind it. */
public record SensorType(Schema schema, Function<Settings, List<Port>> ports, SampleBatch.Merge merge)
        implements Catalogue.Entry {
    static final Param<Long> MAX_AGE = MaxAge.orElse("300ms");
    static final Param<Long> FROZEN_AFTER = Param.nanos(
                    "frozen-after", "10ms", "1000h", "New samples that do not differ at all for this long are a fault.")
            .optional();
    static final Param<List<Integer>> SIZE = Param.integer(
                    "size", 1, 640, "The width and height to which frames are reduced.")
            .list(2, 2)
            .orElse("[40, 30]");

    /** The voltage below which a battery is low. */
    public static final Param<Double> LOW =
            Param.number("low", "0V", "100V", "Below this the battery is low, which is a fault.");

    /** How long a battery must stay below that. */
    public static final Param<Long> LOW_FOR = Param.nanos(
                    "low-for", "0", "60s", "How long it must stay low, so that a motor's surge does not count.")
            .orElse("1s");

    /** The voltage at which a battery is empty. */
    public static final Param<Double> EMPTY = Param.number(
                    "empty", "0V", "100V", "Below this it is empty, which is a graver fault; by default 94 % of `low`.")
            .optional();

    /** A grey camera. */
    public static final SensorType CAMERA = new SensorType(
            new Schema(
                    "camera",
                    "Grey frames, from 0 (black) to 1 (white). Its axes are `y`, down, and `x`, right, in px.",
                    SIZE,
                    MAX_AGE,
                    FROZEN_AFTER.orElse("1s")),
            settings -> Port.single(
                    Shape.picture(settings.get(SIZE).get(0), settings.get(SIZE).get(1))));

    /** A colour camera. */
    public static final SensorType COLOUR_CAMERA = new SensorType(
            CAMERA.schema.extend(
                    "colour-camera",
                    "Frames as a `camera` gives them, with a last axis `channel`: red, green and blue."),
            settings -> Port.single(Shape.colourPicture(
                    settings.get(SIZE).get(0), settings.get(SIZE).get(1))));

    /** The posture of an arm with two joints. */
    public static final SensorType ARM = scalars(
            "arm",
            "Where an arm's tip is, in m, and its joints' angles in rad.",
            List.of("north", "east", "shoulder", "elbow"),
            FROZEN_AFTER);

    /** An accelerometer and a gyro. */
    public static final SensorType IMU = scalars(
                    "imu",
                    "Specific force in m/s² and rates of turn in rad/s, with x ahead, y right and z down.",
                    List.of("accel-x", "accel-y", "accel-z", "gyro-x", "gyro-y", "gyro-z"),
                    FROZEN_AFTER.orElse("500ms"))
            .merged(SampleBatch.Merge.MEAN);

    /** A barometer. */
    public static final SensorType BAROMETER = scalars(
            "barometer",
            "The height in the standard atmosphere in m, the pressure in Pa, and °C.",
            List.of("altitude", "pressure", "temperature"),
            FROZEN_AFTER.orElse("5s"));

    /** A range finder. */
    public static final SensorType RANGE = scalars(
            "range",
            "A distance in m, and 1 if there was an echo; without one, the sensor's longest range and 0.",
            List.of("distance", "valid"),
            FROZEN_AFTER);

    /** A voltage from an infrared, sound or other sensor. */
    public static final SensorType ANALOG =
            scalars("analog", "The voltage of an infrared, sound or other sensor.", List.of("voltage"), FROZEN_AFTER);

    /** A battery's voltage. */
    public static final SensorType BATTERY =
            scalars("battery", "A battery's voltage.", List.of("voltage"), LOW, EMPTY, LOW_FOR);

    /** A switch that stops the vehicle. */
    public static final SensorType STOP_SWITCH = scalars(
                    "stop-switch", "1 while it is pressed, which is a fault.", List.of("pressed"))
            .merged(SampleBatch.Merge.LARGEST);

    /** A switch that only the brain reads. */
    public static final SensorType BUMPER =
            scalars("bumper", "1 while it is pressed.", List.of("pressed")).merged(SampleBatch.Merge.LARGEST);

    /** The Martian's afferents. */
    public static final SensorType MUSCLES = new SensorType(
            new Schema(
                    "muscles",
                    "The Martian's, each for east, north, west and south. Outputs: `length`, `speed` of shortening, `pain`. It has no device.",
                    MAX_AGE),
            settings -> Stream.of("length", "speed", "pain")
                    .map(name ->
                            new Port(name, new Shape(List.of(new Axis("muscle", 0, 4, 4, false, Dimension.PLAIN)))))
                    .toList());

    /** A position, from an autopilot. */
    public static final SensorType POSITION =
            scalars("position", "Metres from the autopilot's local origin.", List.of("north", "east", "down"));

    /** A velocity, from an autopilot. */
    public static final SensorType VELOCITY =
            scalars("velocity", "The autopilot's velocity over the ground, in m/s.", List.of("north", "east", "down"));

    /** An attitude, from an autopilot. */
    public static final SensorType ATTITUDE = scalars(
            "attitude",
            "The autopilot's angles in rad, and rates in rad/s.",
            List.of("roll", "pitch", "yaw", "roll-rate", "pitch-rate", "yaw-rate"),
            FROZEN_AFTER);

    /** How far midge is in command of an autopilot. */
    public static final SensorType FLIGHT = scalars(
            "flight",
            "1 while the brain's setpoints reach the autopilot, so after take-off; and 1 while that is armed.",
            List.of("in-control", "armed"));

    /** A satellite receiver. */
    public static final SensorType GPS = new SensorType(
            new Schema(
                    "gps",
                    "Metres from home, and the velocity in m/s. Without a fix it sends nothing. It counts as frozen only while it claims to move. Outputs: `"
                            + String.join("`, `", Gps.PORTS) + "`.",
                    MAX_AGE.orElse("2s"),
                    FROZEN_AFTER.orElse("1s")),
            settings -> Port.scalars(Gps.PORTS.toArray(String[]::new)));

    /** Distances all round, from a lidar or a radar. */
    public static final SensorType SCANNER = new SensorType(
            new Schema(
                    "scanner",
                    "The nearest surface in m in each of 48 level directions, clockwise from the nose; 1e6 where there is none. It has no device yet.",
                    MaxAge.orElse("500ms")),
            settings -> Port.single(BearingAxis.SHAPE));

    /** A pitot tube. */
    public static final SensorType AIRSPEED = scalars(
            "airspeed", "The speed through the air in m/s. It has no device yet.", List.of("speed"), FROZEN_AFTER);

    /** The navigator's orders. */
    public static final SensorType MISSION = new SensorType(Leg.SCHEMA, settings -> Leg.PORTS);

    /** The kinds that are declared here. One that only a single chip delivers may be declared beside its driver. */
    public static final Catalogue<SensorType> CATALOGUE = new Catalogue<>(
            "type",
            List.of(
                    CAMERA,
                    COLOUR_CAMERA,
                    ARM,
                    IMU,
                    BAROMETER,
                    RANGE,
                    ANALOG,
                    BATTERY,
                    STOP_SWITCH,
                    BUMPER,
                    MUSCLES,
                    POSITION,
                    VELOCITY,
                    ATTITUDE,
                    FLIGHT,
                    GPS,
                    SCANNER,
                    AIRSPEED,
                    MISSION));

    /** A kind of which the brain gets the newest sample. */
    public SensorType(Schema schema, Function<Settings, List<Port>> ports) {
        this(schema, ports, SampleBatch.Merge.NEWEST);
    }

    /** The same kind, with another rule for several samples in one tick. */
    public SensorType merged(SampleBatch.Merge rule) {
        return new SensorType(schema, ports, rule);
    }

    /** A kind whose samples are single numbers, one for each port. */
    public static SensorType scalars(String name, String help, List<String> ports, Param<?>... keys) {
        String outputs = ports.stream().collect(Collectors.joining("`, `", help + " Outputs: `", "`."));
        return new SensorType(
                new Schema(name, "", MAX_AGE).extend(name, outputs, keys),
                settings -> Port.scalars(ports.toArray(String[]::new)));
    }
}
