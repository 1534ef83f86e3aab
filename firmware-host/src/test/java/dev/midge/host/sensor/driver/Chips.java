package dev.midge.host.sensor.driver;

import dev.midge.actuators.bus.I2cDevice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Register models of the sensor chips, from their data sheets. */
public final class Chips {
    private Chips() {}

    /** Byte registers behind a pointer that moves on by itself. */
    public abstract static class Chip implements I2cDevice {
        public boolean unplugged;
        final byte[] registers = new byte[256];
        int pointer;

        @Override
        public void write(byte[] bytes, int length) throws IOException {
            if (unplugged) {
                throw new IOException("Remote I/O error");
            }
            pointer = bytes[0] & 0xFF;
            System.arraycopy(bytes, 1, registers, pointer, length - 1);
        }

        @Override
        public void read(byte[] into, int length) {
            update();
            System.arraycopy(registers, pointer, into, 0, length);
        }

        /** Puts the registers back as they are at power-on. */
        public abstract void powerCycle();

        abstract void update();

        @Override
        public void close() {}
    }

    /** It feels {@code g} and {@code degreesPerSecond} along its own axes. */
    public static final class Mpu extends Chip {
        public final double[] g = {0, 0, 1};
        public final double[] degreesPerSecond = new double[3];
        public boolean flipTopBit;
        private final ByteBuffer words = ByteBuffer.wrap(registers);

        public Mpu() {
            powerCycle();
        }

        @Override
        public void powerCycle() {
            Arrays.fill(registers, (byte) 0);
            registers[0x6B] = 0x40;
            registers[0x75] = 0x68;
        }

        @Override
        void update() {
            if ((registers[0x6B] & 0x40) == 0) {
                registers[0x3A] = (byte) (registers[0x38] & 1);
                for (int axis = 0; axis < 3; axis++) {
                    words.putShort(0x3B + 2 * axis, (short) Math.round(g[axis] * (16_384 >> (registers[0x1C] >> 3))));
                    words.putShort(0x43 + 2 * axis, (short)
                            Math.round(degreesPerSecond[axis] * 131 / (1 << (registers[0x1B] >> 3))));
                }
                registers[0x47] ^= flipTopBit ? 0x80 : 0;
            }
        }
    }

    /** It has the calibration and the readings of the data sheet's worked example. */
    public static final class Bmp extends Chip {
        public boolean skipsTemperature;

        public Bmp() {
            powerCycle();
        }

        @Override
        public void powerCycle() {
            Arrays.fill(registers, (byte) 0);
            registers[0xD0] = 0x58;
            ByteBuffer calibration =
                    ByteBuffer.wrap(registers).order(ByteOrder.LITTLE_ENDIAN).position(0x88);
            IntStream.of(27_504, 26_435, -1000, 36_477, -10_685, 3024, 2855, 140, -7, 15_500, -14_600, 6000)
                    .forEach(word -> calibration.putShort((short) word));
        }

        @Override
        void update() {
            boolean measuring = (registers[0xF4] & 3) == 3;
            put(0xF7, measuring ? 415_148 : 0x80000);
            put(0xFA, measuring && !skipsTemperature ? 519_888 : 0x80000);
        }

        private void put(int at, int reading) {
            registers[at] = (byte) (reading >> 12);
            registers[at + 1] = (byte) (reading >> 4);
            registers[at + 2] = (byte) (reading << 4);
        }
    }

    /** Its registers are words, and a conversion is still under way at the first look. */
    public static final class Ads extends Chip {
        private static final double[] FULL_SCALE = {6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256};

        public final double[] volts = new double[4];
        private int config = 0x8583;
        private int conversion;

        @Override
        public void write(byte[] bytes, int length) throws IOException {
            super.write(bytes, 1);
            if (length == 3 && pointer == 1) {
                config = (bytes[1] & 0x7F) << 8 | (bytes[2] & 0xFF);
            }
        }

        @Override
        public void read(byte[] into, int length) {
            int word = pointer == 0 ? conversion : config;
            into[0] = (byte) (word >> 8);
            into[1] = (byte) word;
            update();
        }

        @Override
        public void powerCycle() {
            config = 0x8583;
        }

        @Override
        void update() {
            if (config < 0x8000) {
                conversion = (int) Math.max(
                        -32_768,
                        Math.min(32_767, Math.round(volts[(config >> 12) - 4] / FULL_SCALE[config >> 9 & 7] * 32_768)));
                config |= 0x8000;
            }
        }
    }
}
