package dev.midge.actuators.board;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The checked {@code board} section of a vehicle. */
public record BoardSettings(Settings settings) {
    public static final Param<Integer> ADDRESS =
            Param.address("address", "Its I2C address.").orElse("0x40");
    public static final Param<Integer> ENABLE_PIN = Gpio.param(
                    "enable-pin", "The GPIO wired to its OE pin, which needs a pull-up.")
            .optional();
    public static final Param<Double> RATE = Param.number("rate", "40Hz", "1500Hz", "Pulses a second, on all channels.")
            .orElse("50Hz");
    public static final Param<Double> OSCILLATOR = Param.number(
                    "oscillator", "20000kHz", "30000kHz", "Its clock, which differs by some percent from chip to chip.")
            .orElse("25000kHz");
    public static final Param<Settings> PCA9685 = Param.section(
                    "pca9685",
                    new Schema("pca9685", "A 16-channel PWM chip.", ADDRESS, ENABLE_PIN, RATE, OSCILLATOR),
                    "A PWM chip on the I2C bus.")
            .optional();
    public static final Param<Integer> I2C_BUS =
            Param.integer("i2c-bus", 0, 99, "The N of /dev/i2c-N.").orElse("1");
    public static final Param<Integer> HEARTBEAT_PIN = Gpio.param(
                    "heartbeat-pin", "A GPIO that toggles while the loop runs, for a hardware watchdog.")
            .optional();

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema("board", "What the devices share.", I2C_BUS, HEARTBEAT_PIN, PCA9685);

    /** The pins and addresses that the board itself takes. */
    public List<String> resources() {
        Optional<Settings> chip = settings.find(PCA9685);
        return Stream.of(
                        settings.find(HEARTBEAT_PIN).map(BoardSettings::pin),
                        chip.flatMap(keys -> keys.find(ENABLE_PIN)).map(BoardSettings::pin),
                        chip.map(keys -> address(keys.get(ADDRESS))))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The PCA9685's rate, if there is such a chip. */
    public Optional<Double> pca9685Hertz() {
        return settings.find(PCA9685).map(chip -> chip.get(RATE));
    }

    /** A GPIO's name as a resource. */
    public static String pin(int pin) {
        return "GPIO " + pin;
    }

    /** An I2C address's name as a resource. */
    public static String address(int address) {
        return "I2C address " + hex(address);
    }

    /** How an I2C address or a byte is written, as in 0x40. */
    public static String hex(int address) {
        return String.format(Locale.ROOT, "0x%02x", address);
    }
}
