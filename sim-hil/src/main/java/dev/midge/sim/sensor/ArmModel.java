package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.vehicle.Pose;

/** The simulated sense of an arm's posture. */
public final class ArmModel {
    private static final Param<Double> ANGLE_NOISE = Param.number(
                    "angle-noise", "0", "90deg", "The standard deviation of each joint's angle.")
            .orElse("0.2deg");
    private static final Param<Double> TIP_NOISE = Param.number(
                    "tip-noise", "0", "1m", "That of each of the tip's coordinates.")
            .orElse("2mm");

    public static final SensorModelType TYPE = new SensorModelType(
            SensorType.ARM,
            SensorModelType.keys(
                    "simulated arm", "It needs the vehicle `arm`.", "50Hz", "20ms", ANGLE_NOISE, TIP_NOISE),
            ArmModel::create);

    private ArmModel() {}

    private static SensorModel create(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        if (pose.joints() != 2) {
            throw sensor.settings().problem("senses joints, and the simulated vehicle has none; use sim.vehicle: arm");
        }
        double angleNoise = settings.get(ANGLE_NOISE);
        double tipNoise = settings.get(TIP_NOISE);
        return (now, values) -> {
            values[0] = (float) (pose.north() + tipNoise * noise.normal());
            values[1] = (float) (pose.east() + tipNoise * noise.normal());
            values[2] = (float) (pose.joint(0) + angleNoise * noise.normal());
            values[3] = (float) (pose.joint(1) + angleNoise * noise.normal());
        };
    }
}
