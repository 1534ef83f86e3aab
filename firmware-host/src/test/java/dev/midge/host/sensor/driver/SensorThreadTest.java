package dev.midge.host.sensor.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.PollingReader;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorThread;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.VirtualClock;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensorThreadTest {
    private final VirtualClock clock = new VirtualClock();

    private static Chips.Chip chip(String type) {
        return type.equals("imu") ? new Chips.Mpu() : type.equals("barometer") ? new Chips.Bmp() : new Chips.Ads();
    }

    private static SensorThread source(String type, Chips.Chip chip) {
        return new SensorThread(Sensor.read("s", Tree.of(type, Place.of("test")), SensorType.CATALOGUE), 0, () -> {
            Driver driver = type.equals("imu")
                    ? new Mpu6050(chip)
                    : type.equals("barometer") ? new Bmp280(chip) : new Ads1115(chip, 0, 1);
            return new PollingReader(driver, 10_000_000, 1);
        });
    }

    private boolean delivers(SensorThread source, int pumps) {
        long before = clock.nanos();
        IntStream.range(0, pumps).forEach(i -> source.pump(clock));
        Sample sample = new Sample(1);
        boolean delivered = false;
        while (source.poll(sample)) {
            delivered = sample.validNanos() > before;
        }
        return delivered;
    }

    @ParameterizedTest
    @ValueSource(strings = {"imu", "barometer", "analog"})
    void aDriverSurvivesBusErrorsAnUnpluggedChipAndASilentReset(String type) {
        Chips.Chip chip = chip(type);
        SensorThread source = source(type, chip);
        assertThat(delivers(source, 1)).isTrue();
        chip.unplugged = true;
        assertThat(delivers(source, 20)).isFalse();
        assertThat(source.trouble()).isEqualTo("Remote I/O error");
        chip.powerCycle();
        chip.unplugged = false;
        assertThat(delivers(source, 1)).isTrue();
        chip.powerCycle();
        assertThat(delivers(source, 2)).isTrue();
        assertThat(source.trouble()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"imu", "barometer", "analog"})
    void readingAllocatesNothing(String type) {
        SensorThread source = source(type, chip(type));
        long least = Long.MAX_VALUE;
        for (int window = 0; window < 30 && least > 0; window++) {
            long before = ThreadMeter.allocatedBytes();
            for (int i = 0; i < 20_000; i++) {
                source.pump(clock);
            }
            least = Math.min(least, ThreadMeter.allocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void aChipThatIsMissingAtTheStartIsRefused() {
        Chips.Chip chip = chip("imu");
        chip.unplugged = true;
        assertThatThrownBy(() -> source("imu", chip)).hasMessageContaining("sensors.s cannot be reached");
    }
}
