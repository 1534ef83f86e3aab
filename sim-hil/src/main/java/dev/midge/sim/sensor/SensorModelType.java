package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;

/** How one type of sensor is simulated. Its keys go under {@code sim.sensors.NAME}. */
public record SensorModelType(SensorType sensor, Schema schema, Factory factory) {

    /** Makes a model. */
    @FunctionalInterface
    public interface Factory {
        /** For one sensor of a vehicle. */
        SensorModel create(Settings settings, Sensor sensor, Scene scene, Noise noise);
    }

    public static final Param<Double> RATE = Param.number(
            "rate", "0.1Hz", "1000Hz", "Samples a second: of an `imu` up to 200, and of others at most one a tick.");
    public static final Param<Long> LATENCY =
            Param.nanos("latency", "0", "2s", "The time from a measurement to its delivery.");

    /** The keys of a model: its rate and latency, with these defaults, and its own. */
    public static Schema keys(String name, String help, String rate, String latency, Param<?>... own) {
        return new Schema(name, help, RATE.orElse(rate), LATENCY.orElse(latency)).extend(name, help, own);
    }
}
