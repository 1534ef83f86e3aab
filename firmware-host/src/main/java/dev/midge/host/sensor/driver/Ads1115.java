package dev.midge.host.sensor.driver;

import dev.midge.actuators.bus.I2cDevice;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.util.List;

/** One input of Texas Instruments' ADS1115, against ground, in single conversions over 4.096 V. */
final class Ads1115 implements Driver {
    private static final Param<Integer> INPUT = Param.integer("input", 0, 3, "Which of A0 to A3.");
    private static final Param<Double> SCALE = Param.number(
                    "scale", "0.001", "1000", "Volts at the source for each volt at the input, as with a divider.")
            .orElse("1");
    private static final DeviceType CHIP = DeviceType.onI2c(
            new Schema(
                    "ads1115",
                    "One input of an ADC, for a `battery` or an `analog` sensor.",
                    DeviceType.ADDRESS.orElse("0x48"),
                    INPUT,
                    SCALE,
                    DeviceType.RATE.orElse("50Hz"),
                    DeviceType.LATENCY.orElse("1ms")),
            List.of(SensorType.BATTERY, SensorType.ANALOG),
            (chip, keys) -> new Ads1115(chip, keys.get(INPUT), keys.get(SCALE).floatValue()));

    /** It takes one input, and not the whole chip. */
    static final DeviceType TYPE = new DeviceType(
            CHIP.schema(),
            CHIP.delivers(),
            keys -> List.of("input " + keys.get(INPUT) + " at "
                    + CHIP.resources().apply(keys).get(0)),
            CHIP.factory());

    private static final int CONVERSION = 0;
    private static final int CONFIG = 1;

    /** Written, it starts a conversion; read, it says that none is under way. */
    private static final int START = 0x8000;

    /** Input 0 against ground, 4.096 V, single shot, 860 a second, comparator off. */
    private static final int SETTINGS = 0b0_100_001_1_111_0_0_0_11;

    private static final float VOLTS_PER_COUNT = 4.096f / 32_768;
    private static final long CONVERSION_NANOS = 1_400_000;
    private static final int MOST_WAITS = 4;

    /** A chip converts one input at a time, and each input has a thread of its own. */
    private static final Object CONVERTER = new Object();

    private final I2cDevice chip;
    private final int settings;
    private final float scale;
    private final byte[] buffer = new byte[3];

    /** {@code scale} undoes a voltage divider in front of the input. */
    Ads1115(I2cDevice chip, int input, float scale) throws IOException {
        this.chip = chip;
        this.settings = SETTINGS | input << 12;
        this.scale = scale;
        word(CONFIG);
    }

    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        synchronized (CONVERTER) {
            buffer[0] = CONFIG;
            buffer[1] = (byte) ((START | settings) >> 8);
            buffer[2] = (byte) settings;
            chip.write(buffer, 3);
            for (int wait = 0; wait < MOST_WAITS; wait++) {
                clock.sleepUntil(clock.nanos() + CONVERSION_NANOS);
                // Any other settings would mean that the result is not of our input.
                if ((word(CONFIG) & 0xFFFF) == (START | settings)) {
                    values[0] = word(CONVERSION) * VOLTS_PER_COUNT * scale;
                    return true;
                }
            }
            return false;
        }
    }

    private int word(int register) throws IOException {
        chip.read(register, buffer, 2);
        return buffer[0] << 8 | (buffer[1] & 0xFF);
    }

    @Override
    public void close() throws IOException {
        chip.close();
    }
}
