package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Truth;
import java.util.List;

/** A level arm of two equal links, whose joints are given speeds. The pose is that of its tip. */
public final class Arm implements Body {
    private static final Param<Double> LINK =
            Param.number("link", "1cm", "10m", "The length of each link.").orElse("45cm");
    private static final Param<Double> BASE = Param.number(
                    "base", "1cm", "20m", "How far south of the origin the shoulder is.")
            .orElse("25cm");
    private static final Param<List<Double>> SHOULDER = Param.number(
                    "shoulder", "-180deg", "180deg", "The shoulder's stops, clockwise from north.")
            .list(2, 2)
            .orElse("[-135deg, 135deg]");
    private static final Param<List<Double>> ELBOW = Param.number(
                    "elbow", "0deg", "180deg", "The elbow's stops, clockwise from straight.")
            .list(2, 2)
            .orElse("[10deg, 160deg]");
    private static final Param<Double> SPEED = Param.number(
                    "top-speed", "1deg/s", "1000deg/s", "A joint's speed at full command.")
            .orElse("90deg/s");
    private static final Param<Double> LAG = BodyType.MOTOR_LAG.orElse("80ms");

    public static final BodyType TYPE = new BodyType(
            new Schema(
                    "arm",
                    "A level arm whose tip starts at the origin. It needs the outputs `shoulder` and `elbow`, which are speeds.",
                    List.of(LINK, BASE, SHOULDER, ELBOW, SPEED, LAG)),
            List.of("shoulder", "elbow"),
            (settings, pose, wind) -> new Arm(settings, pose));

    private final Pose pose;
    private final double link;
    private final double base;
    private final double topSpeed;
    private final double lagSeconds;
    private final double[] least;
    private final double[] most;
    private final double[] angles;
    private final double[] speeds = new double[2];

    private Arm(Settings settings, Pose pose) {
        this.pose = pose;
        link = settings.get(LINK);
        base = settings.get(BASE);
        topSpeed = settings.get(SPEED);
        lagSeconds = settings.get(LAG);
        least = new double[] {settings.get(SHOULDER).get(0), settings.get(ELBOW).get(0)};
        most = new double[] {settings.get(SHOULDER).get(1), settings.get(ELBOW).get(1)};
        double half = StrictMath.acos(base / (2 * link));
        angles = new double[] {-half, 2 * half};
        for (int joint = 0; joint < 2; joint++) {
            if (!(angles[joint] >= least[joint] && angles[joint] <= most[joint])) {
                throw settings.problem("cannot put its tip at the origin; change its base, link or stops");
            }
        }
        pose.joints = angles;
    }

    @Override
    public void advance(float[] commands, double seconds) {
        for (int joint = 0; joint < 2; joint++) {
            double wanted = topSpeed * Math.max(-1, Math.min(1, commands[joint]));
            speeds[joint] += (wanted - speeds[joint]) * seconds / lagSeconds;
            angles[joint] += speeds[joint] * seconds;
            if (angles[joint] < least[joint] || angles[joint] > most[joint]) {
                angles[joint] = Math.max(least[joint], Math.min(most[joint], angles[joint]));
                speeds[joint] = 0;
            }
        }
        pose.yaw = Trig.wrap(angles[0] + angles[1]);
        pose.north = link * (Trig.cos(angles[0]) + Trig.cos(pose.yaw)) - base;
        pose.east = link * (Trig.sin(angles[0]) + Trig.sin(pose.yaw));
    }

    @Override
    public void describe(Truth truth) {
        truth.add("shoulder", () -> angles[0]);
        truth.add("elbow", () -> angles[1]);
    }
}
