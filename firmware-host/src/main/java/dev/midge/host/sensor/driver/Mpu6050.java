package dev.midge.host.sensor.driver;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.bus.I2cDevice;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.util.List;

/** InvenSense's MPU-6050, at 4 g and 500 degrees a second. It lies flat, with its x arrow pointing ahead. */
final class Mpu6050 implements Driver {
    /** Its 44 Hz filter delays by 4.9 ms. */
    static final DeviceType TYPE = DeviceType.onI2c(
            new Schema(
                    "mpu6050",
                    "An `imu`, lying flat with its x arrow ahead.",
                    DeviceType.ADDRESS.orElse("0x68"),
                    DeviceType.RATE.orElse("100Hz"),
                    DeviceType.LATENCY.orElse("5ms")),
            List.of(SensorType.IMU),
            (chip, keys) -> new Mpu6050(chip));

    private static final int SMPLRT_DIV = 0x19;
    private static final int CONFIG = 0x1A;
    private static final int GYRO_CONFIG = 0x1B;
    private static final int ACCEL_CONFIG = 0x1C;
    private static final int INT_ENABLE = 0x38;
    private static final int INT_STATUS = 0x3A;
    private static final int PWR_MGMT_1 = 0x6B;
    private static final int WHO_AM_I = 0x75;
    private static final int DATA_READY = 0x01;

    /** Where each axis lies in a read from INT_STATUS; the temperature is between the two sensors. */
    private static final int[] OFFSETS = {1, 3, 5, 9, 11, 13};

    private static final float ACCEL_PER_COUNT = 9.80665f / 8192;
    private static final float GYRO_PER_COUNT = (float) (Math.PI / 180 / 65.5);

    /** A flipped top bit moves a count by 32768; no vehicle of ours moves one this far between two samples. */
    private static final int GLITCH_COUNTS = 24_576;

    /** The gyros take 30 ms to start. */
    private static final long START_NANOS = 50_000_000;

    private final I2cDevice chip;
    private final byte[] buffer = new byte[15];
    private final int[] last = new int[OFFSETS.length];
    private boolean started;

    /** Wakes the chip, and has it sample 500 times a second through a 44 Hz filter. */
    Mpu6050(I2cDevice chip) throws IOException {
        this.chip = chip;
        int identity = chip.get(WHO_AM_I, buffer);
        if (identity != 0x68) {
            throw new IOException(
                    "the chip says that it is " + BoardSettings.hex(identity) + ", and an MPU-6050 is 0x68");
        }
        chip.set(PWR_MGMT_1, 0x01, buffer);
        chip.set(CONFIG, 0x03, buffer);
        chip.set(SMPLRT_DIV, 1, buffer);
        chip.set(GYRO_CONFIG, 0x08, buffer);
        chip.set(ACCEL_CONFIG, 0x08, buffer);
        chip.set(INT_ENABLE, DATA_READY, buffer);
    }

    /** A sample that jumps is dropped, and believed only if the next one agrees with it. */
    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        if (!started) {
            clock.sleepUntil(clock.nanos() + START_NANOS);
            started = true;
        }
        chip.read(INT_STATUS, buffer, buffer.length);
        if ((buffer[0] & DATA_READY) == 0) {
            return false;
        }
        boolean jumped = false;
        for (int axis = 0; axis < OFFSETS.length; axis++) {
            int count = buffer[OFFSETS[axis]] << 8 | (buffer[OFFSETS[axis] + 1] & 0xFF);
            jumped |= Math.abs(count - last[axis]) > GLITCH_COUNTS;
            last[axis] = count;
            // The chip's y points left and its z up.
            values[axis] = (axis % 3 == 0 ? count : -count) * (axis < 3 ? ACCEL_PER_COUNT : GYRO_PER_COUNT);
        }
        return !jumped;
    }

    @Override
    public void close() throws IOException {
        chip.close();
    }
}
