package dev.midge.sim.vehicle;

/** Where a vehicle truly is. The ground is at {@code down = 0}. Only sensor models and reports may read it. */
public final class Pose {
    double north;
    double east;
    double down;
    double yaw;

    /** Over the origin, heading north. */
    public Pose(double altitude) {
        down = -altitude;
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
}
