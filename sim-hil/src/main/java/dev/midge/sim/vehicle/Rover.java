package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import java.util.List;

/** A robot with two driven wheels, as Hofman (2009) drove. Its height is that of its camera, and it feels no wind. */
public final class Rover {
    private static final Param<Double> SPEED = Param.number(
                    "top-speed", "0.01m/s", "10m/s", "A wheel's speed at full command.")
            .orElse("0.3m/s");
    private static final Param<Double> TRACK = Param.number(
                    "wheel-track", "1cm", "3m", "The distance between the wheels.")
            .orElse("14cm");
    private static final Param<Double> LAG = BodyType.MOTOR_LAG.orElse("100ms");
    private static final Param<Double> IMBALANCE = Param.number(
                    "imbalance", "-100%", "100%", "How much faster the left wheel is than the right.")
            .orElse("10%");
    private static final Param<Double> STICTION = Param.number(
                    "stiction", "0%", "90%", "The command below which a wheel does not turn.")
            .orElse("10%");

    private static final Param<Double> AHEAD = Param.number(
                    "camera-ahead",
                    "-3m",
                    "3m",
                    "How far ahead of the axle its camera and other sensors are. Its position is theirs.")
            .orElse("0");
    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "rover",
                    "A two-wheeled robot. It needs the outputs `left` and `right`; `altitude` is its camera's height.",
                    List.of(SPEED, TRACK, LAG, IMBALANCE, STICTION, AHEAD)),
            List.of("left", "right"),
            (settings, pose, wind) -> create(settings, pose));

    private Rover() {}

    private static Body create(Settings settings, Pose pose) {
        double uneven = settings.get(IMBALANCE) / 2;
        double[] topSpeeds = {settings.get(SPEED) * (1 + uneven), settings.get(SPEED) * (1 - uneven)};
        double track = settings.get(TRACK);
        double lagSeconds = settings.get(LAG);
        double stiction = settings.get(STICTION);
        double ahead = settings.get(AHEAD);
        double[] speeds = new double[2];
        return (commands, seconds) -> {
            for (int wheel = 0; wheel < 2; wheel++) {
                double drive = Math.max(0, Math.min(1, Math.abs(commands[wheel])) - stiction) / (1 - stiction);
                speeds[wheel] += (Math.copySign(drive, commands[wheel]) * topSpeeds[wheel] - speeds[wheel])
                        * seconds
                        / lagSeconds;
            }
            double turn = seconds * (speeds[0] - speeds[1]) / track;
            pose.yaw = Trig.wrap(pose.yaw + turn);
            double stride = seconds * (speeds[0] + speeds[1]) / 2;
            pose.north += stride * Trig.cos(pose.yaw) - ahead * turn * Trig.sin(pose.yaw);
            pose.east += stride * Trig.sin(pose.yaw) + ahead * turn * Trig.cos(pose.yaw);
        };
    }
}
