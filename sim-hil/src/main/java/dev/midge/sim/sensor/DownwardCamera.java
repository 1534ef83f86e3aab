package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;

/** A camera that looks straight down, with the top of its picture ahead. Each pixel is the mean of 4 x 4 points. */
final class DownwardCamera implements Twin {
    private static final int POINTS = 4;
    private static final Param<Double> VIEW = Param.number(
                    "field-of-view", "5deg", "150deg", "The angle across the picture's width.")
            .orElse("62deg");
    private static final Param<Double> NOISE = Param.number(
                    "noise", "0", "255", "Each pixel's standard deviation, in grey levels of 255.")
            .orElse("2");

    static final TwinType TYPE = new TwinType(
            SensorType.CAMERA,
            Sampler.schema(
                    "simulated camera",
                    "It looks straight down, with the top of its picture ahead.",
                    "25Hz",
                    "40ms",
                    VIEW,
                    NOISE),
            DownwardCamera::new);

    private final Pose pose;
    private final Ground ground;
    private final Noise noise;
    private final int width;
    private final int height;
    private final double pixelsPerRadian;
    private final double deviation;

    private DownwardCamera(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        pose = scene.pose();
        ground = scene.ground();
        this.noise = noise;
        width = sensor.frameSize().orElseThrow().width();
        height = sensor.frameSize().orElseThrow().height();
        pixelsPerRadian = width / 2.0 / StrictMath.tan(settings.get(VIEW) / 2);
        deviation = settings.get(NOISE);
    }

    @Override
    public void measure(long nowNanos, float[] values) {
        double spacing = -pose.down() / pixelsPerRadian / POINTS;
        double cos = spacing * Trig.cos(pose.yaw());
        double sin = spacing * Trig.sin(pose.yaw());
        int level = ground.levelFor(spacing);
        for (int i = 0; i < values.length; i++) {
            int row = i / width;
            double sum = 0;
            for (int down = 0; down < POINTS; down++) {
                double ahead = (height * POINTS - 1) / 2.0 - (row * POINTS + down);
                for (int across = 0; across < POINTS; across++) {
                    double right = i % width * POINTS + across - (width * POINTS - 1) / 2.0;
                    sum += ground.grey(
                            pose.north() + ahead * cos - right * sin, pose.east() + ahead * sin + right * cos, level);
                }
            }
            long grey = Math.round(sum / (POINTS * POINTS) + deviation * noise.normal());
            values[i] = Sample.grey((int) Math.max(0, Math.min(255, grey)));
        }
    }
}
