package dev.midge.host.sensor;

import dev.midge.actuators.bus.Buses;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** A kind of input device that a config can name with {@code device}, and the pins and addresses that it takes. */
public record DeviceType(
        Schema schema, List<SensorType> delivers, Function<Settings, List<String>> resources, Factory factory)
        implements Catalogue.Entry {
    /** Opens a device. */
    @FunctionalInterface
    public interface Factory {
        /** For one sensor of a vehicle. */
        SensorReader open(Settings settings, Sensor sensor, Buses buses) throws IOException;
    }
}
