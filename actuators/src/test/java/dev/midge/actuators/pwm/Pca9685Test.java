package dev.midge.actuators.pwm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.bus.I2cDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a model of the chip's registers, from its data sheet. */
class Pca9685Test implements I2cDevice {
    @TempDir
    Path folder;

    private final int[] registers = new int[256];
    private int pointer;
    private long nowNanos;
    private long lastPulseNanos = Long.MIN_VALUE / 2;
    private boolean unplugged;
    private Path enable;
    private Runnable duringWrite = () -> {};

    @BeforeEach
    void powerUp() throws IOException {
        enable = Files.writeString(folder.resolve("value"), "1\n");
        reset();
    }

    private void reset() {
        Arrays.fill(registers, 0);
        registers[0x00] = 0x11;
        registers[0x01] = 0x04;
        registers[0xFE] = 0x1E;
        IntStream.range(0, 16).forEach(channel -> registers[9 + 4 * channel] = 0x10);
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        if (unplugged) {
            throw new IOException("Remote I/O error");
        }
        duringWrite.run();
        pointer = bytes[0] & 0xFF;
        for (int i = 1; i < length; i++) {
            int value = bytes[i] & 0xFF;
            lastPulseNanos = counts(0) > 0 ? nowNanos : lastPulseNanos;
            if (pointer == 0 && (value & 0x10) != 0) {
                assertThat(nowNanos - lastPulseNanos)
                        .as("sleep cuts no pulse short")
                        .isGreaterThan(20_000_000);
            }
            if (pointer == 0xFD) {
                IntStream.range(0, 16).forEach(channel -> registers[9 + 4 * channel] = value);
            } else if (pointer != 0xFE || (registers[0] & 0x10) != 0) {
                registers[pointer] = value;
            }
            pointer += (registers[0] & 0x20) >> 5;
        }
    }

    @Override
    public void read(byte[] into, int length) {
        into[0] = (byte) registers[pointer];
    }

    @Override
    public void close() {}

    /** For how many of its 4096 counts a channel is high, whatever the OE pin says. */
    private int counts(int channel) {
        int on = registers[6 + 4 * channel] | registers[7 + 4 * channel] << 8;
        int off = registers[8 + 4 * channel] | registers[9 + 4 * channel] << 8;
        return (registers[0] & 0x10) != 0 || off >= 4096 ? 0 : on >= 4096 ? 4096 : Math.floorMod(off - on, 4096);
    }

    private double micros(int channel) throws IOException {
        return SysfsFile.firstLine(enable).equals("0") ? counts(channel) * (registers[0xFE] + 1) / 25.0 : 0;
    }

    private Pca9685 chip(double hertz) throws IOException {
        return new Pca9685(
                this, Optional.of(new SysfsFile(enable)), 25e6, hertz, () -> nowNanos, nanos -> nowNanos += nanos);
    }

    private Pca9685 running(float micros) throws IOException {
        Pca9685 chip = chip(50);
        chip.open(0, 1500).setPulse(micros);
        chip.energise(true);
        chip.work();
        assertThat(micros(0)).isCloseTo(micros, within(2.5));
        return chip;
    }

    @Test
    void theDataSheetsExamplesHold() throws IOException {
        Pca9685 chip = chip(200);
        assertThat(registers[0xFE]).isEqualTo(0x1E);
        PwmChannel channel = chip.open(3, 0);
        channel.setPulse(0.2f * channel.periodMicros());
        chip.energise(true);
        chip.work();
        assertThat(counts(3)).isEqualTo(819);
        channel.setPulse(channel.periodMicros());
        chip.work();
        assertThat(counts(3)).isEqualTo(4096);
    }

    @Test
    void oldOutputsDoNotReturnAndNothingLeavesUntilItIsEnergised() throws IOException {
        running(1900);
        Files.writeString(enable, "1\n");
        Pca9685 restarted = chip(50);
        restarted.open(0, 1500);
        restarted.work();
        assertThat(counts(0)).isZero();
        assertThat(enable).hasContent("1");
        restarted.energise(true);
        restarted.work();
        assertThat(micros(0)).isCloseTo(1500, within(2.5));
    }

    @Test
    void offMeansLowAndComesAfterTheLastPulse() throws IOException {
        running(1900).close();
        assertThat(IntStream.range(0, 16).map(this::counts)).containsOnly(0);
        assertThat(registers[0] & 0x10).as("not asleep").isZero();
        assertThat(registers[1] & 0x13)
                .as("not inverted, and low while disabled")
                .isZero();
        assertThat(nowNanos - lastPulseNanos).isGreaterThan(20_000_000);
        assertThat(enable).hasContent("1");
    }

    @Test
    void aLostBusRaisesTheEnablePinAndAPowerCycleIsMended() throws IOException {
        Pca9685 chip = running(1900);
        unplugged = true;
        chip.work();
        assertThat(chip.failure()).isNotNull();
        assertThat(micros(0)).isZero();
        unplugged = false;
        reset();
        chip.work();
        assertThat(chip.failure()).isNull();
        assertThat(micros(0)).isCloseTo(1900, within(2.5));
    }

    @Test
    void aCommandFromBeforeAFreezeExpires() throws IOException {
        Pca9685 chip = running(1900);
        nowNanos += 300_000_000;
        chip.work();
        assertThat(micros(0)).isCloseTo(1500, within(2.5));
    }

    @Test
    void aDeadThreadIsAFailureAndAWorkingOneIsNot() throws IOException {
        Pca9685 chip = running(1900);
        for (int look = 0; look < 100; look++) {
            assertThat(chip.hung()).isFalse();
            chip.work();
        }
        IntStream.range(0, 12).forEach(look -> chip.hung());
        assertThat(chip.failure()).hasMessageContaining("hung or died");
    }

    @Test
    void aWriteThatComesOutOfAHangDoesNotLetItsOldPulsesOut() throws IOException {
        Pca9685 chip = running(1900);
        duringWrite = () -> {
            IntStream.range(0, 12).forEach(look -> chip.hung());
            nowNanos += 300_000_000;
        };
        chip.work();
        assertThat(micros(0)).isZero();
        duringWrite = () -> {};
        chip.work();
        assertThat(micros(0)).isCloseTo(1500, within(2.5));
    }

    @Test
    void aStopCountsOnlyOnceTheChipHasIt() throws IOException {
        Pca9685 chip = running(1900);
        chip.energise(false);
        unplugged = true;
        chip.work();
        assertThat(chip.upToDate()).isFalse();
        unplugged = false;
        chip.work();
        assertThat(chip.upToDate()).isTrue();
    }
}
