package dev.midge.sim.autopilot;

import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.dft.math.Trig;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.Arrays;

/** A stand-in's position and velocity control. Along each axis it holds a position, or else a velocity. */
final class Guidance {
    private static final double POSITION_GAIN = 1;
    private static final double VELOCITY_GAIN = 2;
    private static final double INTEGRAL_GAIN = 0.6;
    private static final double[] FASTEST = {5, 5, 2};

    private final Pose pose;
    private final Multicopter body;
    private final double fence;
    private final double[] positions = new double[3];
    private final double[] velocities = new double[3];
    private final double[] integrals = new double[3];
    private final double[] accelerations = new double[3];
    private double yaw = Double.NaN;
    private double yawRate;

    Guidance(Pose pose, Multicopter body, double fence) {
        this.fence = fence;
        this.pose = pose;
        this.body = body;
        glide(0);
    }

    /** Stays over one place, at a height above the present one. */
    void hold(double climb) {
        glide(0);
        for (int axis = 0; axis < 3; axis++) {
            positions[axis] = position(axis) - (axis == 2 ? climb : 0);
        }
    }

    /** Stops, but for sinking at a rate. */
    void glide(double sinking) {
        Arrays.fill(positions, Double.NaN);
        Arrays.fill(velocities, 0);
        velocities[2] = sinking;
        yaw = Double.NaN;
        yawRate = 0;
    }

    /** Follows a SET_POSITION_TARGET_LOCAL_NED. Where no yaw is given, it may turn to face its way. */
    void follow(Message target, boolean facesItsWay) {
        long mask = target.whole("type_mask");
        double turn = target.whole("coordinate_frame") == SetpointSender.LOCAL_FRAME ? 0 : pose.yaw();
        velocities[0] = Trig.cos(turn) * target.real("vx") - Trig.sin(turn) * target.real("vy");
        velocities[1] = Trig.sin(turn) * target.real("vx") + Trig.cos(turn) * target.real("vy");
        velocities[2] = target.real("vz");
        for (int axis = 0; axis < 3; axis++) {
            positions[axis] =
                    (mask >> axis & 1) == 0 ? target.real(axis == 0 ? "x" : axis == 1 ? "y" : "z") : Double.NaN;
            velocities[axis] = (mask >> (3 + axis) & 1) == 0 ? velocities[axis] : 0;
        }
        boolean unspoken = (mask & SetpointSender.YAW) != 0
                && (mask & SetpointSender.YAW_RATE) != 0
                && (velocities[0] != 0 || velocities[1] != 0);
        yaw = (mask & SetpointSender.YAW) == 0
                ? target.real("yaw")
                : unspoken && facesItsWay ? StrictMath.atan2(velocities[1], velocities[0]) : Double.NaN;
        yawRate = (mask & SetpointSender.YAW_RATE) == 0 ? target.real("yaw_rate") : 0;
    }

    /** Whether it is following a velocity, which times out where a position does not. */
    boolean onVelocity() {
        return Double.isNaN(positions[0]);
    }

    void control(boolean armed, double seconds) {
        double out = Thing.length(pose.north(), pose.east());
        double outwards = (velocities[0] * pose.north() + velocities[1] * pose.east()) / Math.max(1e-9, out);
        double share = outwards > 0 ? Math.max(0, Math.min(1, (fence - out) / (2 * outwards))) : 1;
        for (int axis = 0; axis < 3; axis++) {
            double wanted = Double.isNaN(positions[axis])
                    ? velocities[axis] * (axis < 2 ? share : 1)
                    : POSITION_GAIN * (positions[axis] - position(axis));
            double error = Math.max(-FASTEST[axis], Math.min(FASTEST[axis], wanted)) - pose.velocity(axis);
            integrals[axis] =
                    body.grounded() ? 0 : Math.max(-3, Math.min(3, integrals[axis] + INTEGRAL_GAIN * error * seconds));
            accelerations[axis] = VELOCITY_GAIN * error + integrals[axis];
        }
        // On the ground the rotors idle until a real climb is asked for.
        boolean powered = armed && (!body.grounded() || accelerations[2] < -0.5);
        body.demand(powered, accelerations, Double.isNaN(yaw) ? yawRate : 2 * Trig.wrap(yaw - pose.yaw()));
    }

    private double position(int axis) {
        return axis == 0 ? pose.north() : axis == 1 ? pose.east() : pose.down();
    }
}
