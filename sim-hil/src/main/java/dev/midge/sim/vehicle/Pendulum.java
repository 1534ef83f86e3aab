package dev.midge.sim.vehicle;

/** A body that hangs below its centre of buoyancy, swinging about one level axis. */
final class Pendulum {
    /** The air damps a slow, round hull little. */
    private static final double DAMPING_RATIO = 0.08;
    /** The model is one of small angles; it goes no further than this, in radians. */
    private static final double MOST = 0.5;

    private final double inertia;
    private final double stiffness;
    private final double damping;
    private double angle;
    private double rate;

    /** With an inertia in kg m², and a righting moment in N m a radian. */
    Pendulum(double inertia, double stiffness) {
        this.inertia = inertia;
        this.stiffness = stiffness;
        damping = 2 * DAMPING_RATIO * Math.sqrt(inertia * stiffness);
    }

    /** Lets time pass under a moment in N m, and gives the angle. */
    double advance(double moment, double seconds) {
        rate += seconds * (moment - stiffness * angle - damping * rate) / inertia;
        angle += seconds * rate;
        if (Math.abs(angle) > MOST) {
            angle = Math.copySign(MOST, angle);
            rate = 0;
        }
        return angle;
    }
}
