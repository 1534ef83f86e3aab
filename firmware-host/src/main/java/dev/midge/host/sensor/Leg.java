package dev.midge.host.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.Port;
import java.util.List;
import java.util.stream.Stream;

/** The sample of a {@code mission} sensor, which midge's own navigator fills: the leg that the brain is to fly now. */
public final class Leg {
    /** Indexes of its values. The fence's distances come last. */
    public static final int NORTH = 0,
            EAST = 1,
            HEIGHT = 2,
            FINAL_HEIGHT = 3,
            TOLERANCE = 4,
            SPEED = 5,
            RADIUS = 6,
            DWELL = 7,
            CIRCLE = 8,
            SENSE = 9,
            DIRECTION = 10,
            ON_LINE = 11,
            LANDING = 12,
            LANDED = 13,
            GUIDING = 14,
            FRESH = 15,
            TURN_RADIUS = 16,
            ITEM = 17,
            FENCE = 18;

    /** The keys that tell the navigator what the vehicle can do. */
    public static final Param<Double> CRUISE =
            Param.number("speed", "0.01m/s", "300m/s", "The speed of a leg that states none.");

    public static final Param<List<Double>> SPEEDS = Param.number(
                    "speeds", "0", "300m/s", "The least and the most that a mission may ask for.")
            .list(2, 2);
    public static final Param<Double> ACCEPTANCE = Param.number(
            "radius", "1cm", "10km", "A waypoint is reached within this, or within its own radius if that is larger.");
    public static final Param<Double> HEIGHT_TOLERANCE = Param.number(
                    "tolerance",
                    "10cm",
                    "1km",
                    "And within this of its height. Without it the vehicle does not fly, and heights mean nothing.")
            .optional();
    public static final Param<Double> TIGHTEST = Param.number(
                    "turn-radius", "0", "10km", "Its tightest turn, in wind; 0 if it can stop.")
            .orElse("0");
    public static final Param<Double> RETURN_HEIGHT = Param.number(
                    "return-height", "0", "10km", "It returns at least this high.")
            .orElse("15m");
    public static final Param<Double> FARTHEST = Param.number(
                    "range", "1m", "1000km", "No waypoint may lie farther from home.")
            .orElse("10km");
    public static final Param<List<Reference>> POSITIONS = Param.signal(
                    "positions",
                    "The ordinal nodes of a cyclic serial order. When the next one comes on, so does the next leg.")
            .list(3, 16)
            .orElse("[legs/1, legs/2, legs/3]");

    public static final Param<Long> PATIENCE = Param.nanos(
                    "patience",
                    "1s",
                    "1h",
                    "It may get no nearer to its goal for so long, and for the time that two circles and ten radii take, before that is a fault.")
            .orElse("30s");

    static final Schema SCHEMA = new Schema(
            "mission",
            "The leg to fly, from `--mission` or a ground station. It needs a `gps`, and no device. [Missions](missions.md) lists its outputs.",
            CRUISE,
            SPEEDS,
            ACCEPTANCE,
            HEIGHT_TOLERANCE,
            TIGHTEST,
            RETURN_HEIGHT,
            FARTHEST,
            PATIENCE,
            POSITIONS,
            MaxAge.orElse("60s"));

    static final List<Port> PORTS = Stream.concat(
                    Port.scalars(
                            "north",
                            "east",
                            "height",
                            "final-height",
                            "tolerance",
                            "speed",
                            "radius",
                            "dwell",
                            "circle",
                            "sense",
                            "direction",
                            "on-line",
                            "landing",
                            "landed",
                            "guiding",
                            "fresh",
                            "turn-radius",
                            "item")
                            .stream(),
                    Stream.of(new Port("fence", BearingAxis.SHAPE)))
            .toList();

    private Leg() {}
}
