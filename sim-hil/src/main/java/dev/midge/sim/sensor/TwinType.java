package dev.midge.sim.sensor;

import java.util.List;
import dev.midge.dft.math.Noise;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.dft.config.Settings;

/** How one type of sensor is simulated. Its keys go under {@code sim.sensors.NAME}. */
public record TwinType(SensorType sensor, Schema schema, Factory factory) {
    /** One for each type of sensor. */
    public static final List<TwinType> ALL = List.of(DownwardCamera.TYPE);

    /** Makes a twin. */
    @FunctionalInterface
    public interface Factory {
        /** For one sensor of a vehicle. */
        Twin create(Settings settings, Sensor sensor, Scene scene, Noise noise);
    }

    /** The twin of a sensor. */
    public static TwinType of(Sensor sensor) {
        return ALL.stream().filter(type -> type.sensor.equals(sensor.type())).findFirst().orElseThrow();
    }
}
