package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Atmosphere;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.driver.TfMini;
import dev.midge.sim.vehicle.Pose;
import java.util.List;

/** The simulated sensors of motion and height. */
public final class MotionModels {
    private static final double GRAVITY = 9.80665;
    private static final Param<Double> ACCEL_NOISE = Param.number(
                    "accel-noise", "0", "10", "The accelerometer's standard deviation, in m/s².")
            .orElse("0.03");
    private static final Param<Double> GYRO_NOISE = Param.number(
                    "gyro-noise", "0", "100deg/s", "The gyro's standard deviation.")
            .orElse("0.05deg/s");
    private static final Param<Double> GYRO_BIAS = Param.number(
                    "gyro-bias", "-20deg/s", "20deg/s", "A steady error on each of the gyro's axes.")
            .orElse("0.1deg/s");
    private static final Param<Double> NOISE =
            Param.number("noise", "0", "100m", "The standard deviation of the reading.");

    private static final SensorModelType IMU = new SensorModelType(
            SensorType.IMU,
            SensorModelType.keys(
                    "simulated imu", "At the vehicle's centre.", "100Hz", "0", ACCEL_NOISE, GYRO_NOISE, GYRO_BIAS),
            MotionModels::imu);

    private static final SensorModelType BAROMETER = new SensorModelType(
            SensorType.BAROMETER,
            SensorModelType.keys(
                    "simulated barometer",
                    "In the standard atmosphere, with the ground at sea level.",
                    "25Hz",
                    "40ms",
                    NOISE.orElse("10cm")),
            MotionModels::barometer);

    private static final SensorModelType RANGE = new SensorModelType(
            SensorType.RANGE,
            SensorModelType.keys(
                    "simulated range",
                    "It looks straight down, reads centimetres, and reaches 12 m.",
                    "100Hz",
                    "0",
                    NOISE.orElse("2cm")),
            MotionModels::range);

    /** For the catalogue. */
    public static final List<SensorModelType> TYPES = List.of(IMU, BAROMETER, RANGE);

    private MotionModels() {}

    private static SensorModel imu(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        double accelNoise = settings.get(ACCEL_NOISE);
        double gyroNoise = settings.get(GYRO_NOISE);
        double bias = settings.get(GYRO_BIAS);
        double[][] axes = new double[3][3];
        return (now, values) -> {
            pose.axes(axes);
            for (int axis = 0; axis < 3; axis++) {
                double force = axes[axis][0] * pose.acceleration(0)
                        + axes[axis][1] * pose.acceleration(1)
                        + axes[axis][2] * (pose.acceleration(2) - GRAVITY);
                values[axis] = (float) (force + accelNoise * noise.normal());
            }
            for (int axis = 0; axis < 3; axis++) {
                values[3 + axis] = (float) (pose.spin(axis) + bias + gyroNoise * noise.normal());
            }
        };
    }

    private static SensorModel barometer(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        double deviation = settings.get(NOISE);
        return (now, values) -> {
            double altitude = deviation * noise.normal() - scene.pose().down();
            values[0] = (float) altitude;
            // A float times 100 survives MAVLink's hectopascals bit for bit.
            values[1] = (float) (Atmosphere.pascals(altitude) / 100) * 100;
            values[2] = (float) (15 - 0.0065 * altitude);
        };
    }

    private static SensorModel range(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        double deviation = settings.get(NOISE);
        return (now, values) -> {
            float metres = (float) Math.rint(
                            100 * (deviation * noise.normal() - scene.pose().down()))
                    / 100;
            boolean echo = metres > 0 && metres <= TfMini.LONGEST_METRES;
            values[0] = echo ? metres : TfMini.LONGEST_METRES;
            values[1] = echo ? 1 : 0;
        };
    }
}
