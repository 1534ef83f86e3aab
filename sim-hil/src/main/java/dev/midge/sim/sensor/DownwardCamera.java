package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;

/** A camera that looks down and tilts with the vehicle, with the top of its picture ahead. Each pixel is the mean of 4 x 4 points. */
public final class DownwardCamera {
    private static final int POINTS = 4;
    /** Rays that fall less steeply than this, or rise, see far ground. */
    private static final double LEAST_SLOPE = 0.02;

    static final Param<Double> VIEW = Param.number(
                    "field-of-view", "5deg", "150deg", "The angle across the picture's width.")
            .orElse("62deg");
    static final Param<Double> NOISE = Param.number(
                    "noise", "0", "255", "Each pixel's standard deviation, in grey levels of 255.")
            .orElse("2");

    public static final SensorModelType TYPE = new SensorModelType(
            SensorType.CAMERA,
            SensorModelType.keys(
                    "simulated camera",
                    "It looks down and tilts with the vehicle, with the top of its picture ahead.",
                    "25Hz",
                    "40ms",
                    VIEW,
                    NOISE),
            DownwardCamera::create);

    private DownwardCamera() {}

    private static SensorModel create(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        Ground ground = scene.ground();
        int width = sensor.frameSize().orElseThrow().width();
        int height = sensor.frameSize().orElseThrow().height();
        double pixelsPerRadian = width / 2.0 / StrictMath.tan(settings.get(VIEW) / 2);
        double focal = pixelsPerRadian * POINTS;
        double deviation = settings.get(NOISE);
        double[][] axes = new double[3][3];
        return (now, values) -> {
            int level = ground.levelFor(-pose.down() / focal);
            pose.axes(axes);
            for (int i = 0; i < values.length; i++) {
                int row = i / width;
                double sum = 0;
                for (int down = 0; down < POINTS; down++) {
                    double ahead = (height * POINTS - 1) / 2.0 - (row * POINTS + down);
                    for (int across = 0; across < POINTS; across++) {
                        double right = i % width * POINTS + across - (width * POINTS - 1) / 2.0;
                        double reach = -pose.down() / Math.max(LEAST_SLOPE * focal, ray(axes, 2, ahead, right, focal));
                        sum += ground.grey(
                                pose.north() + reach * ray(axes, 0, ahead, right, focal),
                                pose.east() + reach * ray(axes, 1, ahead, right, focal),
                                level);
                    }
                }
                long grey = Math.round(sum / (POINTS * POINTS) + deviation * noise.normal());
                values[i] = Sample.grey((int) Math.max(0, Math.min(255, grey)));
            }
        };
    }

    /** The north, east or down part of a direction that is given in the vehicle's axes. */
    private static double ray(double[][] axes, int part, double ahead, double right, double down) {
        return ahead * axes[0][part] + right * axes[1][part] + down * axes[2][part];
    }
}
