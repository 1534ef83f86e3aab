package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Wind;
import java.util.Arrays;
import java.util.List;

/** A multicopter as a point that accelerates as its autopilot asks, after the time that tilting takes, against drag. */
public final class Multicopter implements Body {
    /** Which autopilot is stood in for. */
    public enum Stack {
        ARDUPILOT,
        PX4
    }

    /** The {@code autopilot} key. */
    public static final Param<Stack> AUTOPILOT = Param.choice(
                    "autopilot", Stack.class, "Which autopilot the stand-in behaves like.")
            .orElse("ardupilot");

    /** The {@code ready-after} key. */
    public static final Param<Long> READY_AFTER = Param.nanos(
                    "ready-after", "0", "10min", "It refuses to arm until then; ArduPilot's SITL takes 42 s.")
            .orElse("4s");

    /** The {@code fence} key. */
    public static final Param<Double> FENCE = Param.number(
                    "fence",
                    "1m",
                    "100km",
                    "The autopilot's own fence: it goes no farther than this from the origin, and does not say so.")
            .optional();

    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "multicopter",
                    "A multicopter with a stand-in autopilot, for a config with an `autopilot` section.",
                    AUTOPILOT,
                    READY_AFTER,
                    FENCE),
            List.of(),
            (settings, pose, wind) -> new Multicopter(pose, wind));

    private static final double GRAVITY = 9.80665;
    private static final double MOST_ACCELERATION = 4;
    private static final double TILT_SECONDS = 0.15;
    private static final double DRAG_PER_SECOND = 0.3;

    private final Pose pose;
    private final Wind wind;
    private final double[] wanted = new double[3];
    private final double[] push = new double[3];
    private final double[] velocity = new double[3];
    private double wantedYawRate;
    private double yawRate;
    private boolean powered;

    private Multicopter(Pose pose, Wind wind) {
        this.pose = pose;
        this.wind = wind;
    }

    /** Asks for accelerations north, east and down, and a rate of turn. Without power it falls. */
    public void demand(boolean withPower, double[] accelerations, double rateOfTurn) {
        powered = withPower;
        wantedYawRate = rateOfTurn;
        for (int axis = 0; axis < 3; axis++) {
            wanted[axis] = Math.max(-MOST_ACCELERATION, Math.min(MOST_ACCELERATION, accelerations[axis]));
        }
    }

    /** Whether it stands on the ground. */
    public boolean grounded() {
        return pose.down >= 0;
    }

    @Override
    public void advance(float[] commands, double seconds) {
        for (int axis = 0; axis < 3; axis++) {
            double air = axis == 0 ? wind.north() : axis == 1 ? wind.east() : wind.down();
            push[axis] += ((powered ? wanted[axis] : axis == 2 ? GRAVITY : 0) - push[axis]) * seconds / TILT_SECONDS;
            velocity[axis] += (push[axis] - DRAG_PER_SECOND * (velocity[axis] - air)) * seconds;
        }
        yawRate += (wantedYawRate - yawRate) * seconds / TILT_SECONDS;
        if (grounded() && velocity[2] >= 0) {
            Arrays.fill(velocity, 0);
            yawRate = 0;
        }
        pose.north += velocity[0] * seconds;
        pose.east += velocity[1] * seconds;
        pose.down = Math.min(0, pose.down + velocity[2] * seconds);
        pose.yaw = Trig.wrap(pose.yaw + yawRate * seconds);
    }
}
