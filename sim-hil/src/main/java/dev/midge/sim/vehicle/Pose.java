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
    double airspeed;
    double[] joints = {};
    double roll;
    double pitch;
    private double flown;

    /** North, east, down, yaw, roll and pitch as they were, and their first and second derivatives. */
    private final double[] before = new double[6];

    private final double[] rates = new double[6];
    private final double[] accelerations = new double[6];

    /** Over the origin, heading north. */
    public Pose(double altitude) {
        down = -altitude;
        before[2] = down;
    }

    /** Puts it somewhere else, without that counting as motion. */
    public void place(double newNorth, double newEast) {
        north = newNorth;
        east = newEast;
        before[0] = north;
        before[1] = east;
    }

    /** Moves it over the ground, for a body outside this package. */
    public void moveBy(double northward, double eastward) {
        north += northward;
        east += eastward;
    }

    /** Works out rates and accelerations, after a body has moved it for so long. */
    public void moved(double seconds) {
        flown += Thing.length(north - before[0], east - before[1]);
        derive(0, north, north - before[0], seconds);
        derive(1, east, east - before[1], seconds);
        derive(2, down, down - before[2], seconds);
        derive(3, yaw, Trig.wrap(yaw - before[3]), seconds);
        derive(4, roll, roll - before[4], seconds);
        derive(5, pitch, pitch - before[5], seconds);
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
        truth.add("roll", () -> roll);
        truth.add("pitch", () -> pitch);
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

    /** An aircraft's speed through the air, in m/s. */
    public double airspeed() {
        return airspeed;
    }

    /** How many joints it has. */
    public int joints() {
        return joints.length;
    }

    /** A joint's angle in radians, counting from the base. */
    public double joint(int index) {
        return joints[index];
    }

    /** Writes the vehicle's axes (ahead, right, down) as the rows of a 3 x 3 matrix, each as north, east and down. */
    public void axes(double[][] rows) {
        double cosYaw = Trig.cos(yaw);
        double sinYaw = Trig.sin(yaw);
        double cosPitch = Trig.cos(pitch);
        double sinPitch = Trig.sin(pitch);
        double cosRoll = Trig.cos(roll);
        double sinRoll = Trig.sin(roll);
        rows[0][0] = cosPitch * cosYaw;
        rows[0][1] = cosPitch * sinYaw;
        rows[0][2] = -sinPitch;
        rows[1][0] = sinRoll * sinPitch * cosYaw - cosRoll * sinYaw;
        rows[1][1] = sinRoll * sinPitch * sinYaw + cosRoll * cosYaw;
        rows[1][2] = sinRoll * cosPitch;
        rows[2][0] = cosRoll * sinPitch * cosYaw + sinRoll * sinYaw;
        rows[2][1] = cosRoll * sinPitch * sinYaw - sinRoll * cosYaw;
        rows[2][2] = cosRoll * cosPitch;
    }

    /** In rad/s about the vehicle's own axis 0, 1 or 2: ahead, right or down. */
    public double spin(int axis) {
        return switch (axis) {
            case 0 -> rates[4] - rates[3] * Trig.sin(pitch);
            case 1 -> rates[5] * Trig.cos(roll) + rates[3] * Trig.cos(pitch) * Trig.sin(roll);
            default -> rates[3] * Trig.cos(pitch) * Trig.cos(roll) - rates[5] * Trig.sin(roll);
        };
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
