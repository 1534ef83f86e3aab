package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.world.Colour;
import dev.midge.sim.world.Thing;
import java.util.Arrays;
import java.util.List;

/**
 * A colour camera fixed high over a grained table, with north at the top. The seed decides where the light comes from,
 * its tint, and each thing's outline. Things are glossy oval domes that cast shadows. A pixel is the mean of 2 x 2 points.
 */
public final class TableCamera implements SensorModel {
    private static final int POINTS = 2;
    private static final double SHADOW = 0.6;
    private static final double MOST_STRETCH = 1.2;
    private static final Param<List<Double>> CENTRE = Param.number(
                    "centre", "-1km", "1km", "What the middle of the picture shows, north and east.")
            .list(2, 2)
            .orElse("[30cm, 0]");
    private static final Param<Double> SPAN = Param.number(
                    "span", "1cm", "1km", "How much of the table its width shows.")
            .orElse("60cm");
    private static final Param<Settings> TABLE = Param.section("table", Colour.SCHEMA, "The table's colour.")
            .orElse("{hue: 35deg, saturation: 15%, brightness: 65%}");
    private static final Param<Double> UNEVEN = Param.number(
                    "uneven",
                    "0%",
                    "100%",
                    "How much brighter the lit edge is than the middle, and the far one darker.")
            .orElse("35%");
    private static final Param<Double> TINT = Param.number(
                    "tint", "0%", "100%", "The most by which the light's red, green or blue is off.")
            .orElse("5%");
    private static final Param<Double> NOISE = Param.number(
                    "noise", "0", "255", "Each channel's standard deviation, in levels of 255.")
            .orElse("5");

    public static final SensorModelType TYPE = new SensorModelType(
            SensorType.COLOUR_CAMERA,
            SensorModelType.keys(
                    "simulated colour-camera",
                    "It is fixed over a table, with north at the top, and sees the things that have a `colour`.",
                    "15Hz",
                    "60ms",
                    CENTRE,
                    SPAN,
                    TABLE,
                    UNEVEN,
                    TINT,
                    NOISE),
            TableCamera::new);

    /** A thing whose outline is stretched along one direction, and squeezed as much across it. */
    private record Oval(Thing thing, Colour colour, double cos, double sin, double stretch) {
        /** Below 1 inside the outline; the offsets are in radii. */
        double reach(double north, double east) {
            double along = (north * cos + east * sin) / stretch;
            double across = (east * cos - north * sin) * stretch;
            return along * along + across * across;
        }
    }

    private final Noise noise;
    private final double deviation;
    private final int columns;
    private final int rows;
    private final double spacing;
    private final double top;
    private final double left;
    private final double lampNorth;
    private final double lampEast;
    private final Oval[] ovals;

    /** Red, green and blue at each point: the light that falls there, the bare table, and the table with its things. */
    private final double[] light;

    private final double[] table;
    private final double[] surface;

    private TableCamera(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        this.noise = noise;
        deviation = settings.get(NOISE);
        columns = POINTS * sensor.frameSize().orElseThrow().width();
        rows = POINTS * sensor.frameSize().orElseThrow().height();
        spacing = settings.get(SPAN) / columns;
        top = settings.get(CENTRE).get(0) + spacing * (rows - 1) / 2;
        left = settings.get(CENTRE).get(1) - spacing * (columns - 1) / 2;
        double lamp = 2 * Math.PI * noise.uniform();
        lampNorth = Trig.cos(lamp);
        lampEast = Trig.sin(lamp);
        light = new double[3 * rows * columns];
        table = new double[light.length];
        surface = new double[light.length];
        layTable(settings);
        ovals = scene.surroundings().things().values().stream()
                .filter(thing -> thing.colour().isPresent())
                .map(thing -> oval(thing, noise))
                .toArray(Oval[]::new);
    }

    private static Oval oval(Thing thing, Noise noise) {
        double angle = Math.PI * noise.uniform();
        double stretch = 1 + (MOST_STRETCH - 1) * noise.uniform();
        return new Oval(thing, thing.colour().orElseThrow(), Trig.cos(angle), Trig.sin(angle), stretch);
    }

    private void layTable(Settings settings) {
        Colour wood = Colour.read(settings.get(TABLE));
        double uneven = settings.get(UNEVEN);
        double[] tint = new double[3];
        Arrays.setAll(tint, channel -> 1 + settings.get(TINT) * (2 * noise.uniform() - 1));
        for (int row = 0; row < rows; row++) {
            double grain = 1 + 0.06 * noise.normal();
            for (int column = 0; column < columns; column++) {
                double towardsLamp = lampNorth * (1 - 2.0 * row / rows) + lampEast * (2.0 * column / columns - 1);
                double speck = 0.04 * noise.normal();
                for (int channel = 0; channel < 3; channel++) {
                    int at = 3 * (row * columns + column) + channel;
                    light[at] = tint[channel] * (1 + uneven * towardsLamp);
                    table[at] = wood.channel(channel) * (grain + speck);
                }
            }
        }
    }

    @Override
    public void measure(long nowNanos, float[] values) {
        System.arraycopy(table, 0, surface, 0, table.length);
        for (Oval oval : ovals) {
            if (oval.thing.on()) {
                draw(oval);
            }
        }
        int width = columns / POINTS;
        for (int i = 0; i < values.length; i++) {
            int first = POINTS * (i / 3 / width * columns + i / 3 % width);
            double sum = 0;
            for (int point = 0; point < POINTS * POINTS; point++) {
                int at = 3 * (first + point / POINTS * columns + point % POINTS) + i % 3;
                sum += light[at] * surface[at];
            }
            long level = Math.round(255 * sum / (POINTS * POINTS) + deviation * noise.normal());
            values[i] = Sample.grey((int) Math.max(0, Math.min(255, level)));
        }
    }

    private void draw(Oval oval) {
        double radius = oval.thing.radius() / spacing;
        double middleRow = (top - oval.thing.north()) / spacing;
        double middleColumn = (oval.thing.east() - left) / spacing;
        double bound = (MOST_STRETCH + SHADOW) * radius;
        for (int row = (int) Math.max(0, middleRow - bound); row < Math.min(rows, middleRow + bound); row++) {
            for (int column = (int) Math.max(0, middleColumn - bound);
                    column < Math.min(columns, middleColumn + bound);
                    column++) {
                shade(oval, (middleRow - row) / radius, (column - middleColumn) / radius, 3 * (row * columns + column));
            }
        }
    }

    /** Colours one point, so many radii from a thing's centre. */
    private void shade(Oval oval, double north, double east, int at) {
        double reach = oval.reach(north, east);
        if (reach < 1) {
            // The cosine between the dome's normal and a lamp 60 degrees up.
            double facing = Math.max(0, 0.5 * (north * lampNorth + east * lampEast) + 0.866 * Math.sqrt(1 - reach));
            double gloss = Math.min(0.3, Math.max(0, 6 * (facing - 0.95)));
            for (int channel = 0; channel < 3; channel++) {
                surface[at + channel] = oval.colour.channel(channel) * (0.45 + 0.55 * facing) + gloss;
            }
        } else if (oval.reach(north + SHADOW * lampNorth, east + SHADOW * lampEast) < 1) {
            for (int channel = 0; channel < 3; channel++) {
                surface[at + channel] *= 0.55;
            }
        }
    }
}
