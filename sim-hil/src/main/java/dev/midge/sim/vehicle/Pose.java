package dev.midge.sim.vehicle;

import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Truth;

/** Where a vehicle truly is. The ground is at {@code down = 0}. Only sensor models and reports may read it. */
public final class Pose {
    double north;
    double east;
    double down;
    double yaw;
    double[] joints = {};
    private double flown;

    /** North, east, down and yaw as they were, and their first and second derivatives. */
    private final double[] before = new double[4];

    private final double[] rates = new double[4];
    private final double[] accelerations = new double[4];

    /** Over the origin, heading north. */
    public Pose(double altitude) {
        down = -altitude;
        before[2] = down;
    }

    /** Works out rates and accelerations, after a body has moved it for so long. */
    public void moved(double seconds) {
        flown += Thing.length(north - before[0], east - before[1]);
        derive(0, north, north - before[0], seconds);
        derive(1, east, east - before[1], seconds);
        derive(2, down, down - before[2], seconds);
        derive(3, yaw, Trig.wrap(yaw - before[3]), seconds);
    }

    private void derive(int axis, double now, double change, double seconds) {
        accelerations[axis] = (change / seconds - rates[axis]) / seconds;
        rates[axis] = change / seconds;
        before[axis] = now;
    }

    /** Adds where it is and how it moves. */
    public void describe(Truth truth) {
        truth.add("north", () -> north);
        truth.add("east", () -> east);
        truth.add("height", () -> -down);
        truth.add("yaw", () -> yaw);
        truth.add("yaw-rate", this::yawRate);
        truth.add("speed", () -> Thing.length(rates[0], rates[1]));
        truth.add("climb", () -> -rates[2]);
        truth.add("flown", () -> flown);
        truth.add("off-line", () -> Math.abs(east));
        truth.add("from-start", () -> Thing.length(north, east));
    }

    /** Metres north of the origin. */
    public double north() {
        return north;
    }

    /** Metres east of the origin. */
    public double east() {
        return east;
    }

    /** Metres below the ground, so negative in flight. */
    public double down() {
        return down;
    }

    /** The heading, in radians clockwise from north, between -pi and pi. */
    public double yaw() {
        return yaw;
    }

    /** How many joints it has. */
    public int joints() {
        return joints.length;
    }

    /** A joint's angle in radians, counting from the base. */
    public double joint(int index) {
        return joints[index];
    }

    /** In rad/s, clockwise. */
    public double yawRate() {
        return rates[3];
    }

    /** In m/s along axis 0, 1 or 2: north, east or down. */
    public double velocity(int axis) {
        return rates[axis];
    }

    /** In m/s² along axis 0, 1 or 2: north, east or down. */
    public double acceleration(int axis) {
        return accelerations[axis];
    }
}
