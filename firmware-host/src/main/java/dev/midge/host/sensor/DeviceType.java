package dev.midge.host.sensor;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.bus.Buses;
import dev.midge.actuators.bus.I2cDevice;
import dev.midge.actuators.bus.Serial;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A kind of input device that a config can name with {@code device}, and the pins and addresses that it takes. */
public record DeviceType(
        Schema schema, List<SensorType> delivers, Function<Settings, List<String>> resources, Factory factory)
        implements Catalogue.Entry {
    /** Keys that many devices have. Each device gives its own default. */
    public static final Param<Long> LATENCY =
            Param.nanos("latency", "0", "2s", "The time from a measurement to its arrival.");

    public static final Param<Double> RATE = Param.number("rate", "5Hz", "500Hz", "Readings a second.");
    public static final Param<Integer> ADDRESS = Param.address("address", "Its I2C address.");
    public static final Param<Integer> BAUD = Param.integer("baud", 9600, 921_600, "The port's speed.");
    public static final Param<String> PORT =
            Param.text("port", "The serial port. The header's is /dev/ttyAMA0 on a Pi 5, and /dev/serial0 before.");

    /** Opens a device. */
    @FunctionalInterface
    public interface Factory {
        /** For one sensor of a vehicle. */
        SensorReader open(Settings keys, Sensor sensor, Buses buses) throws IOException;
    }

    /** Starts a chip on an open bus. */
    @FunctionalInterface
    public interface Chip {
        /** Fails where it is another chip. */
        Driver start(I2cDevice chip, Settings keys) throws IOException;
    }

    /** A chip on the I2C bus. Its schema has {@link #ADDRESS}, {@link #RATE} and {@link #LATENCY}. */
    public static DeviceType onI2c(Schema schema, List<SensorType> delivers, Chip driver) {
        return new DeviceType(
                schema, delivers, keys -> List.of(BoardSettings.address(keys.get(ADDRESS))), (keys, sensor, buses) -> {
                    I2cDevice chip = buses.i2c(keys.get(ADDRESS));
                    try {
                        return polled(driver.start(chip, keys), keys);
                    } catch (IOException e) {
                        chip.close();
                        throw e;
                    }
                });
    }

    /** A device that sends unasked, at least every so many seconds. Its schema has {@link #PORT}, {@link #BAUD} and {@link #LATENCY}. */
    public static DeviceType onSerial(
            Schema schema, SensorType delivers, int patienceSeconds, BiFunction<Serial, Sensor, Driver> driver) {
        return new DeviceType(
                schema,
                List.of(delivers),
                keys -> List.of("port " + keys.get(PORT)),
                (keys, sensor, buses) -> new PollingReader(
                        driver.apply(new Serial(Path.of(keys.get(PORT)), keys.get(BAUD)), sensor), 0, patienceSeconds));
    }

    /** Asks a driver at the {@link #RATE} of its keys. */
    public static SensorReader polled(Driver driver, Settings keys) {
        return new PollingReader(driver, Math.round(1e9 / keys.get(RATE)), 1);
    }

    /** A device's latency. A default takes at most half the sensor's max-age, and a stated one must leave some of it. */
    public static long latencyNanos(Settings keys, Sensor sensor) {
        long nanos = keys.find(LATENCY).orElse(0L);
        boolean stated = keys.states(LATENCY);
        if (stated && nanos >= sensor.maxAgeNanos()) {
            throw keys.problem(
                    LATENCY,
                    "would make every sample stale; raise " + sensor.settings().path() + ".max-age");
        }
        return stated ? nanos : Math.min(nanos, sensor.maxAgeNanos() / 2);
    }
}
