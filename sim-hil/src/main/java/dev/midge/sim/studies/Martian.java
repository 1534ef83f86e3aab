package dev.midge.sim.studies;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.sim.vehicle.Body;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Truth;
import java.util.List;

/**
 * The body of Wells and MacPherson's Martian (equation 1): a window of 5 x 5 pixels that four muscles pull over a world of
 * 16 x 13. A pixel is a metre here, and the world's middle is the origin. Nothing holds it in the world.
 */
public final class Martian implements Body {
    /** A muscle that is shorter than this hurts. */
    public static final double SLACK = 2;
    /** Each muscle's direction as north and east, and its length in the middle: east, north, west and south. */
    private static final double[][] MUSCLES = {{0, 1, 5.5}, {1, 0, 4}, {0, -1, 5.5}, {-1, 0, 4}};

    private static final double FORCE = 20, SPRING = 0.1, DAMPING = 2;
    private static final Param<Double> NORTH =
            Param.number("north", "-4m", "4m", "Where it starts.").orElse("0");
    private static final Param<Double> EAST =
            Param.number("east", "-5.5m", "5.5m", "Where it starts.").orElse("0");

    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "martian",
                    "A window on a world of pixels, which are metres here. It needs the outputs `east`, `north`, `west` and `south`.",
                    List.of(NORTH, EAST)),
            List.of("east", "north", "west", "south"),
            (settings, pose, wind) -> new Martian(settings, pose));

    private final Pose pose;
    private double northward;
    private double eastward;

    private Martian(Settings settings, Pose pose) {
        this.pose = pose;
        pose.place(settings.get(NORTH), settings.get(EAST));
    }

    /** A muscle's length, which is the window's distance from that edge of the world. */
    public static double length(Pose pose, int muscle) {
        return MUSCLES[muscle][2] - MUSCLES[muscle][0] * pose.north() - MUSCLES[muscle][1] * pose.east();
    }

    /** How fast a muscle shortens. */
    public static double speed(Pose pose, int muscle) {
        return MUSCLES[muscle][0] * pose.velocity(0) + MUSCLES[muscle][1] * pose.velocity(1);
    }

    @Override
    public void advance(float[] commands, double seconds) {
        for (int i = 0; i < MUSCLES.length; i++) {
            double tension =
                    FORCE * Math.max(0, commands[i]) - DAMPING * speed(pose, i) + SPRING * (length(pose, i) - SLACK);
            northward += seconds * tension * MUSCLES[i][0];
            eastward += seconds * tension * MUSCLES[i][1];
        }
        pose.moveBy(seconds * northward, seconds * eastward);
    }

    @Override
    public void describe(Truth truth) {
        truth.add(
                "inside",
                () -> Math.min(Math.min(length(pose, 0), length(pose, 1)), Math.min(length(pose, 2), length(pose, 3))));
        truth.lever("vehicle.north", value -> pose.place(value, pose.east()));
        truth.lever("vehicle.east", value -> pose.place(pose.north(), value));
    }
}
