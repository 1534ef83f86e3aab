package dev.midge.sim.world;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Trig;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A round thing in the world, with what it gives off for the sensors' models to read. */
public final class Thing implements Solid {
    private static final Param<Double> NORTH =
            Param.number("north", "-1000km", "1000km", "Where it starts.").orElse("0");
    private static final Param<Double> EAST =
            Param.number("east", "-1000km", "1000km", "Where it starts.").orElse("0");
    private static final Param<Double> HEIGHT = Param.number(
                    "height", "0", "10km", "Its centre's height above the ground.")
            .orElse("0");
    private static final Param<Double> DISTANCE = Param.number(
                    "distance", "0", "1000km", "It starts this far from `north` and `east`, along `bearing`.")
            .orElse("0");
    private static final Param<Double> BEARING = Param.number("bearing", "-720deg", "720deg", "Clockwise from north.")
            .orElse("0");
    private static final Param<List<Double>> VELOCITY = Param.number(
                    "velocity", "-300m/s", "300m/s", "North and east; nothing stops it.")
            .list(2, 2)
            .orElse("[0, 0]");
    private static final Param<Double> RADIUS =
            Param.number("radius", "1mm", "10km", "Its size.").orElse("5cm");
    private static final Param<Settings> COLOUR = Param.section(
                    "colour", Colour.SCHEMA, "With one, a colour camera sees it.")
            .optional();
    private static final Param<Boolean> SOLID = Param.flag(
                    "solid", "Whether it is an obstacle: an upright cylinder of any height.")
            .orElse("false");
    private static final Param<Boolean> ON =
            Param.flag("on", "While it is off, nothing senses it or hits it.").orElse("true");

    private static final Param<Double> SOUND = Param.number(
                    "sound", "0", "1000", "Its intensity; at 1 m, 1 is 30 dB above what a microphone just hears.")
            .orElse("0");

    private static final Param<Double> ODOUR = Param.number(
                    "odour",
                    "0",
                    "1000",
                    "The strength of its plume; at the source, 1 is 1000 times what a sensor just smells.")
            .orElse("0");

    /** The keys of a thing. */
    public static final Schema SCHEMA = new Schema(
            "thing",
            "An entry of `sim.things`.",
            List.of(NORTH, EAST, HEIGHT, DISTANCE, BEARING, VELOCITY, RADIUS, COLOUR, SOLID, ON, ODOUR, SOUND));

    private final double sound;
    private final double odour;
    private final double radius;
    private final boolean solid;
    private final Optional<Colour> colour;
    private final double[] velocity;
    private double north;
    private double east;
    private double height;
    private boolean on;

    Thing(Settings settings) {
        sound = settings.get(SOUND);
        odour = settings.get(ODOUR);
        radius = settings.get(RADIUS);
        solid = settings.get(SOLID);
        colour = settings.find(COLOUR).map(Colour::read);
        velocity =
                settings.get(VELOCITY).stream().mapToDouble(Double::doubleValue).toArray();
        north = settings.get(NORTH) + settings.get(DISTANCE) * Trig.cos(settings.get(BEARING));
        east = settings.get(EAST) + settings.get(DISTANCE) * Trig.sin(settings.get(BEARING));
        height = settings.get(HEIGHT);
        on = settings.get(ON);
    }

    /** A solid cylinder. */
    public static Thing obstacle(double north, double east, double radius) {
        Map<String, Object> keys =
                Map.of(NORTH.key(), north + "m", EAST.key(), east + "m", RADIUS.key(), radius + "m", SOLID.key(), true);
        return new Thing(SCHEMA.read(Tree.of(keys, Place.of("obstacle")), "obstacle"));
    }

    /** The length of a vector on the ground. */
    public static double length(double north, double east) {
        return Math.sqrt(north * north + east * east);
    }

    void describe(String name, Truth truth) {
        truth.add(name + ".north", () -> north);
        truth.add(name + ".east", () -> east);
        truth.add(name + ".height", () -> height);
        truth.add(name + ".on", () -> on ? 1 : 0);
        String key = "things." + name + ".";
        truth.lever(key + NORTH.key(), value -> north = value);
        truth.lever(key + EAST.key(), value -> east = value);
        truth.lever(key + HEIGHT.key(), value -> height = value);
        truth.lever(key + ON.key(), value -> on = value != 0);
        truth.lever(key + VELOCITY.key() + ".0", value -> velocity[0] = value);
        truth.lever(key + VELOCITY.key() + ".1", value -> velocity[1] = value);
    }

    void advance(double seconds) {
        north += velocity[0] * seconds;
        east += velocity[1] * seconds;
    }

    /** The intensity of its sound at 1 m, while it is on. */
    public double sound() {
        return sound;
    }

    double odour() {
        return odour;
    }

    /** Metres north of the origin. */
    public double north() {
        return north;
    }

    /** Metres east of the origin. */
    public double east() {
        return east;
    }

    /** Metres above the ground. */
    public double height() {
        return height;
    }

    /** In m/s along axis 0 or 1: north or east. */
    public double velocity(int axis) {
        return velocity[axis];
    }

    /** In metres. */
    public double radius() {
        return radius;
    }

    /** Its colour, if it has one. */
    public Optional<Colour> colour() {
        return colour;
    }

    /** Whether it can be sensed at present. */
    public boolean on() {
        return on;
    }

    @Override
    public boolean blocks() {
        return solid && on;
    }

    @Override
    public double clearance(double fromNorth, double fromEast) {
        return length(north - fromNorth, east - fromEast) - radius;
    }

    @Override
    public double ray(double fromNorth, double fromEast, double towardsNorth, double towardsEast) {
        double along = (north - fromNorth) * towardsNorth + (east - fromEast) * towardsEast;
        double across = (north - fromNorth) * towardsEast - (east - fromEast) * towardsNorth;
        if (Math.abs(across) > radius) {
            return Double.POSITIVE_INFINITY;
        }
        double halfChord = Math.sqrt(radius * radius - across * across);
        return along + halfChord < 0 ? Double.POSITIVE_INFINITY : Math.max(0, along - halfChord);
    }
}
