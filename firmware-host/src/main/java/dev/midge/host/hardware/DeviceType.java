package dev.midge.host.hardware;

import dev.midge.actuators.board.Board;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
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
        Feed open(Settings settings, Sensor sensor, Board board) throws IOException;
    }
}
