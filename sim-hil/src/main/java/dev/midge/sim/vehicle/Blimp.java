package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Wind;
import java.util.List;

/**
 * A blimp, 2 m long and 0.9 m wide. Its velocity is kept relative to the air, since a body that floats is carried along
 * by any change of the wind. The unequal added masses turn it away from its path (the Munk moment), and its fin turns it
 * back. Its weight hangs low, so it rolls and pitches under thrust and whenever it is accelerated; these small angles do
 * not act back on its path.
 */
public final class Blimp implements Body {
    private static final double GRAVITY = 9.80665;
    private static final double GONDOLA_METRES = 0.5;

    /** Added mass as a share of the mass, for an ellipsoid of this shape. */
    private static final double ADDED_ALONG = 0.18;

    private static final double ADDED_ACROSS = 0.73;

    /** The radius of gyration in yaw, with the added inertia. */
    private static final double GYRATION_METRES = 0.58;

    private static final double ROLL_GYRATION_METRES = 0.35;
    /** How far the centre of mass lies below the centre of buoyancy. */
    private static final double HANG_METRES = 0.2;
    /** Drag in N per (m/s) squared, and in N per m/s for the slow flow that this leaves out. */
    private static final double DRAG_ALONG = 0.1;

    private static final double DRAG_ACROSS = 0.5;
    private static final double DRAG_LINEAR = 0.02;

    /** In N m per (rad/s) squared. */
    private static final double DRAG_YAW = 0.1;

    /** The fin's side force in N, per m/s of airspeed and m/s of cross flow, and its distance behind the centre. */
    private static final double FIN_LIFT = 0.54;

    private static final double FIN_METRES = 0.85;
    private static final double MOTOR_ARM_METRES = 0.35;
    private static final double REVERSE_EFFICIENCY = 0.7;

    private static final Param<Double> MASS =
            Param.number("mass", "0.1kg", "100kg", "Its mass, with the gas.").orElse("1.04kg");
    private static final Param<Double> HEAVINESS = Param.number(
                    "heaviness", "-1kg", "1kg", "The weight that the gas does not carry.")
            .orElse("3g");
    private static final Param<Double> THRUST = Param.number(
                    "thrust", "0", "20N", "Each propeller's full thrust; it grows with the command squared.")
            .orElse("0.3N");
    private static final Param<Double> LAG = BodyType.MOTOR_LAG.orElse("150ms");
    private static final Param<Double> IMBALANCE = Param.number(
                    "imbalance", "-100%", "100%", "How much stronger the left motor is than the right.")
            .orElse("10%");

    private static final Param<Double> SWAY = Param.number(
                    "sway", "0%", "300%", "Scales the moments that roll and pitch it; at 0 it stays level.")
            .orElse("100%");

    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "blimp",
                    "A 2 m blimp. It needs the outputs `left`, `right` and `lift`.",
                    List.of(MASS, HEAVINESS, THRUST, LAG, IMBALANCE, SWAY)),
            List.of("left", "right", "lift"),
            Blimp::new);

    private final Pose pose;
    private final Wind wind;
    private final double massAlong;
    private final double massAcross;
    private final double inertia;
    private final double weight;
    private final double lagSeconds;
    private final double[] fullThrust;
    private final double[] spin = new double[3];
    private final double swayShare;
    private final double hangingMass;
    private final Pendulum roll;
    private final Pendulum pitch;
    private double northSpeed;
    private double eastSpeed;
    private double surge;
    private double sway;
    private double heave;
    private double yawRate;

    private Blimp(Settings settings, Pose pose, Wind wind) {
        this.pose = pose;
        this.wind = wind;
        double mass = settings.get(MASS);
        massAlong = mass * (1 + ADDED_ALONG);
        massAcross = mass * (1 + ADDED_ACROSS);
        inertia = mass * GYRATION_METRES * GYRATION_METRES;
        weight = settings.get(HEAVINESS) * GRAVITY;
        swayShare = settings.get(SWAY);
        hangingMass = mass * HANG_METRES;
        roll = new Pendulum(mass * ROLL_GYRATION_METRES * ROLL_GYRATION_METRES, hangingMass * GRAVITY);
        pitch = new Pendulum(inertia, hangingMass * GRAVITY);
        lagSeconds = settings.get(LAG);
        double thrust = settings.get(THRUST);
        double uneven = settings.get(IMBALANCE) / 2;
        fullThrust = new double[] {thrust * (1 + uneven), thrust * (1 - uneven), thrust};
        surge = -wind.north();
        sway = -wind.east();
        heave = -wind.down();
    }

    @Override
    public void advance(float[] commands, double seconds) {
        double left = thrust(0, commands[0], seconds);
        double right = thrust(1, commands[1], seconds);
        double lift = thrust(2, commands[2], seconds);
        double fin = -FIN_LIFT * Math.abs(surge) * (sway - FIN_METRES * yawRate);
        double along = left + right + massAcross * sway * yawRate - drag(surge, DRAG_ALONG);
        double across = fin - massAlong * surge * yawRate - drag(sway, DRAG_ACROSS);
        double munk = (massAlong - massAcross) * surge * sway;
        double moment = (left - right) * MOTOR_ARM_METRES + munk - fin * FIN_METRES - drag(yawRate, DRAG_YAW);
        surge += seconds * along / massAlong;
        sway += seconds * across / massAcross;
        heave += seconds * (weight - lift - drag(heave, DRAG_ACROSS)) / massAcross;
        yawRate += seconds * moment / inertia;

        pose.yaw = Trig.wrap(pose.yaw + seconds * yawRate);
        double cos = Trig.cos(pose.yaw);
        double sin = Trig.sin(pose.yaw);
        double northGain = surge * cos - sway * sin + wind.north() - northSpeed;
        double eastGain = surge * sin + sway * cos + wind.east() - eastSpeed;
        northSpeed += northGain;
        eastSpeed += eastGain;
        double lagAhead = hangingMass * (northGain * cos + eastGain * sin) / seconds;
        double lagRight = hangingMass * (eastGain * cos - northGain * sin) / seconds;
        pose.roll = roll.advance(swayShare * lagRight, seconds);
        pose.pitch = pitch.advance(swayShare * ((left + right) * GONDOLA_METRES - lagAhead), seconds);
        pose.north += seconds * northSpeed;
        pose.east += seconds * eastSpeed;
        pose.down += seconds * (heave + wind.down());
        if (pose.down > -GONDOLA_METRES) {
            pose.down = -GONDOLA_METRES;
            heave = Math.min(heave, -wind.down());
        }
    }

    private double thrust(int motor, float command, double seconds) {
        spin[motor] += (Math.max(-1, Math.min(1, command)) - spin[motor]) * seconds / lagSeconds;
        return fullThrust[motor] * spin[motor] * Math.abs(spin[motor]) * (spin[motor] < 0 ? REVERSE_EFFICIENCY : 1);
    }

    private static double drag(double speed, double quadratic) {
        return speed * (DRAG_LINEAR + quadratic * Math.abs(speed));
    }
}
