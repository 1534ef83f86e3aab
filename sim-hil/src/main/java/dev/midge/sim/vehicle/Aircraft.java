package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Dryden;
import dev.midge.sim.world.Truth;
import dev.midge.sim.world.Wind;
import java.util.List;

/**
 * The point-mass aircraft of Kaygusuz (2015), equation 67, with a lift slope and a stall added. Its attitude follows the
 * commands after a lag, drag is a share of the lift that grows with speed, and fuel burns with the thrust.
 */
public final class Aircraft implements Body {
    private static final double GRAVITY = 9.80665;
    private static final double MOST_PITCH = Math.toRadians(20);
    private static final double MOST_BANK = Math.toRadians(60);
    /** As shares of the weight. */
    private static final double AIR_BRAKE = 0.12, WHEEL_BRAKE = 0.35, ROLLING = 0.02;
    /** The scale of vertical eddies is the height, up to 1,750 ft. */
    private static final double LARGEST_EDDY = 533, SMALLEST_EDDY = 10;

    private static final Param<Double> CRUISE = Param.number(
                    "speed", "5m/s", "300m/s", "Its speed at the start, at which it flies level with no pitch.")
            .orElse("200kn");
    private static final Param<Double> STALL = Param.number(
                    "stall-speed", "3m/s", "200m/s", "Below this its lift cannot carry it.")
            .orElse("120kn");
    private static final Param<Double> SLOPE = Param.number(
                    "lift-slope", "1", "50", "The lift that a radian of attack adds at that speed, in weights.")
            .orElse("12");
    private static final Param<Double> DRAG =
            Param.number("drag", "0", "1", "Drag over lift at that speed.").orElse("0.05");
    private static final Param<Double> THRUST = Param.number(
                    "thrust", "0", "2", "Full thrust over the weight at the start.")
            .orElse("0.35");
    private static final Param<Double> FUEL =
            Param.number("fuel", "0%", "80%", "Its share of that weight.").orElse("28%");
    private static final Param<Double> BURN = Param.number(
                    "consumption", "0", "10", "The weight of fuel burnt in an hour, over the thrust.")
            .orElse("1");
    private static final Param<Double> LAG = Param.number(
                    "lag", "10ms", "10s", "The time constant of pitch; twice that for bank, and four times for thrust.")
            .orElse("300ms");
    private static final Param<Double> TURBULENCE = Param.number(
                    "turbulence", "0", "10m/s", "The rms of vertical Dryden turbulence.")
            .orElse("1m/s");

    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "aircraft",
                    "A fixed wing. It needs the outputs `pitch` (1 is 20 degrees), `bank` (1 is 60) and `throttle` (below 0 it brakes). At altitude 0 it starts at rest.",
                    CRUISE,
                    STALL,
                    SLOPE,
                    DRAG,
                    THRUST,
                    FUEL,
                    BURN,
                    LAG,
                    TURBULENCE),
            List.of("pitch", "bank", "throttle"),
            Aircraft::new);

    private final Pose pose;
    private final Wind wind;
    private final Dryden eddies;
    private final double cruise;
    private final double mostLift;
    private final double slope;
    private final double drag;
    private final double fullThrust;
    private final double emptyWeight;
    private final double burnPerSecond;
    private final double lagSeconds;
    private final double turbulence;

    /** Forces are in starting weights. The path's angle is over the ground, so that a gust acts through the lift. */
    private double weight = 1;

    private double speed;
    private double path;
    private double pitch;
    private double bank;
    private double throttle;
    private double gust;
    private double hardestLanding;

    private Aircraft(Settings settings, Pose pose, Wind wind) {
        this.pose = pose;
        this.wind = wind;
        eddies = wind.turbulence();
        cruise = settings.get(CRUISE);
        mostLift = cruise * cruise / (settings.get(STALL) * settings.get(STALL));
        slope = settings.get(SLOPE);
        drag = settings.get(DRAG);
        fullThrust = settings.get(THRUST);
        emptyWeight = 1 - settings.get(FUEL);
        burnPerSecond = settings.get(BURN) / 3600;
        lagSeconds = settings.get(LAG);
        turbulence = settings.get(TURBULENCE);
        speed = pose.down < 0 ? cruise : 0;
        throttle = pose.down < 0 ? Math.min(1, drag / fullThrust) : 0;
        pose.airspeed = speed;
    }

    @Override
    public void advance(float[] commands, double seconds) {
        boolean grounded = pose.down >= 0;
        pitch += (MOST_PITCH * held(commands[0]) - pitch) * seconds / lagSeconds;
        bank += (MOST_BANK * held(commands[1]) - bank) * seconds / (2 * lagSeconds);
        throttle += (held(commands[2]) - throttle) * seconds / (4 * lagSeconds);
        gust = turbulence
                * eddies.advance(speed * seconds, Math.max(SMALLEST_EDDY, Math.min(LARGEST_EDDY, -pose.down)));

        double flowing = Math.max(1, speed);
        double attack = pitch - path + (gust - wind.down()) / flowing;
        double lift = speed * speed / (cruise * cruise) * Math.max(-mostLift, Math.min(mostLift, 1 + slope * attack));
        double thrust = weight > emptyWeight || burnPerSecond == 0 ? fullThrust * Math.max(0, throttle) : 0;
        double braking = Math.max(0, -throttle) * (grounded ? WHEEL_BRAKE : AIR_BRAKE) + (grounded ? ROLLING : 0);
        double across = (lift + thrust * Trig.sin(pitch - path)) / weight;
        double along = (thrust * Trig.cos(pitch - path) - drag * Math.abs(lift) * speed / cruise) / weight
                - braking
                - Trig.sin(path);
        speed = Math.max(0, speed + seconds * GRAVITY * along);
        path += seconds * GRAVITY / flowing * (across * Trig.cos(bank) - Trig.cos(path));
        // On the ground the bank command steers the wheels.
        double turning = grounded ? Trig.sin(bank) * Math.min(1, speed / 5) : across * Trig.sin(bank);
        pose.yaw = Trig.wrap(pose.yaw + seconds * GRAVITY / Math.max(5, speed) * turning);
        weight -= seconds * burnPerSecond * thrust;
        move(seconds, grounded);
    }

    private void move(double seconds, boolean grounded) {
        double level = speed * Trig.cos(path);
        pose.north += seconds * (level * Trig.cos(pose.yaw) + (grounded ? 0 : wind.north()));
        pose.east += seconds * (level * Trig.sin(pose.yaw) + (grounded ? 0 : wind.east()));
        pose.down -= seconds * speed * Trig.sin(path);
        if (pose.down >= 0) {
            hardestLanding = Math.max(hardestLanding, grounded ? 0 : -speed * Trig.sin(path));
            pose.down = 0;
            path = Math.max(0, path);
        }
        pose.airspeed = speed;
    }

    @Override
    public void describe(Truth truth) {
        truth.add("airspeed", () -> speed);
        truth.add("fuel", () -> weight - emptyWeight);
        truth.add("gust", () -> gust);
        truth.add("impact", () -> hardestLanding);
    }

    private static double held(float command) {
        return Math.max(-1, Math.min(1, command));
    }
}
