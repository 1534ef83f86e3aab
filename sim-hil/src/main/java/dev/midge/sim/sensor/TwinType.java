package dev.midge.sim.sensor;

import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;

/** How one type of sensor is simulated. Its keys go under {@code sim.sensors.NAME}. */
public record TwinType(SensorType sensor, Schema schema, Factory factory) {

    /** Makes a twin. */
    @FunctionalInterface
    public interface Factory {
        /** For one sensor of a vehicle. */
        Twin create(Settings settings, Sensor sensor, Scene scene, Noise noise);
    }
}
