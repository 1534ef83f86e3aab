package dev.midge.host.sensor.driver;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.bus.I2cDevice;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Atmosphere;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Bosch's BMP280, measuring about 40 times a second, with the floating-point compensation of its data sheet. */
final class Bmp280 implements Driver {
    /** Its filter of 4 lags by three measurements, and one more is under way. */
    static final DeviceType TYPE = DeviceType.onI2c(
            new Schema(
                    "bmp280",
                    "A `barometer`.",
                    DeviceType.ADDRESS.orElse("0x76"),
                    DeviceType.RATE.orElse("25Hz"),
                    DeviceType.LATENCY.orElse("100ms")),
            List.of(SensorType.BAROMETER),
            (chip, keys) -> new Bmp280(chip));

    private static final int CALIBRATION = 0x88;
    private static final int ID = 0xD0;
    private static final int CTRL_MEAS = 0xF4;
    private static final int CONFIG = 0xF5;

    /** Temperature sampled once, pressure eight times, in normal mode. */
    private static final int MEASURING = 0b001_100_11;

    /** 0.5 ms of standby, and a filter of 4. */
    private static final int FILTERED = 0b000_010_00;

    private static final int NO_READING = 0x80000;

    private final I2cDevice chip;
    private final byte[] buffer = new byte[24];

    /** The data sheet's dig_T1 to dig_T3 and dig_P1 to dig_P9, at their own numbers. */
    private final double[] t = new double[4];

    private final double[] p = new double[10];

    /** Reads the chip's calibration, and starts it. A BME280 has the same registers. */
    Bmp280(I2cDevice chip) throws IOException {
        this.chip = chip;
        int identity = chip.get(ID, buffer);
        if (identity != 0x58 && identity != 0x60) {
            throw new IOException("the chip says that it is " + BoardSettings.hex(identity) + ", and a BMP280 is 0x58");
        }
        chip.read(CALIBRATION, buffer, buffer.length);
        ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        for (double[] table : List.of(t, p)) {
            table[1] = words.getChar();
            for (int i = 2; i < table.length; i++) {
                table[i] = words.getShort();
            }
        }
        // The chip may ignore CONFIG unless it sleeps.
        chip.set(CTRL_MEAS, 0, buffer);
        chip.set(CONFIG, FILTERED, buffer);
        chip.set(CTRL_MEAS, MEASURING, buffer);
    }

    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        chip.read(CTRL_MEAS, buffer, 9);
        if (buffer[0] != MEASURING) {
            throw new IOException("the chip has lost its settings, as after a dip in its power");
        }
        int rawPressure = raw(3);
        double x = raw(6) / 131_072.0 - t[1] / 8192;
        double fine = 8 * x * t[2] + x * x * t[3];
        double v = fine / 2 - 64_000;
        double offset = (v * v * p[6] / 32_768 + 2 * v * p[5]) / 4 + p[4] * 65_536;
        double scale = (1 + (p[3] * v * v / 524_288 + p[2] * v) / 524_288 / 32_768) * p[1];
        double rough = (1_048_576 - rawPressure - offset / 4096) * 6250 / scale;
        double pascals = rough + (p[9] * rough * rough / 2_147_483_648.0 + rough * p[8] / 32_768 + p[7]) / 16;
        values[0] = (float) Atmosphere.altitude(pascals);
        values[1] = (float) pascals;
        values[2] = (float) (fine / 5120);
        return rawPressure != NO_READING && raw(6) != NO_READING && pascals >= 30_000 && pascals <= 110_000;
    }

    private int raw(int at) {
        return (buffer[at] & 0xFF) << 12 | (buffer[at + 1] & 0xFF) << 4 | (buffer[at + 2] & 0xFF) >> 4;
    }

    @Override
    public void close() throws IOException {
        chip.close();
    }
}
