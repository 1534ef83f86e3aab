package dev.midge.host.sensor.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.VirtualClock;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriversTest {
    private final VirtualClock clock = new VirtualClock();
    private final float[] values = new float[6];

    @Test
    void theBmp280GivesItsDataSheetsWorkedExample() throws IOException {
        assertThat(new Bmp280(new Chips.Bmp()).read(values, clock)).isTrue();
        assertThat(values[2]).isCloseTo(25.08f, within(0.005f));
        assertThat(values[1]).isCloseTo(100_653.27f, within(0.02f));
        assertThat(values[0]).isCloseTo(56.07f, within(0.05f));
    }

    @Test
    void theMpu6050GivesSiUnitsAheadRightAndDown() throws IOException {
        Chips.Mpu chip = new Chips.Mpu();
        chip.g[0] = 0.5;
        chip.g[1] = -0.25;
        chip.degreesPerSecond[2] = 90;
        assertThat(new Mpu6050(chip).read(values, clock)).isTrue();
        assertThat(values).containsExactly(new float[] {4.903f, 2.452f, -9.807f, 0, 0, -1.571f}, within(0.001f));
    }

    @Test
    void theMpu6050sGyrosAreGivenTimeToStart() throws IOException {
        new Mpu6050(new Chips.Mpu()).read(values, clock);
        assertThat(clock.nanos()).isGreaterThanOrEqualTo(30_000_000);
    }

    @Test
    void aBmp280WithNoTemperatureYetGivesNoPressure() throws IOException {
        Chips.Bmp chip = new Chips.Bmp();
        chip.skipsTemperature = true;
        assertThat(new Bmp280(chip).read(values, clock)).isFalse();
    }

    @Test
    void aFlippedTopBitIsRejected() throws IOException {
        Chips.Mpu chip = new Chips.Mpu();
        Driver imu = new Mpu6050(chip);
        for (int i = 0; i < 20; i++) {
            chip.flipTopBit = i % 5 == 2;
            assertThat(!imu.read(values, clock) || values[5] == 0).isTrue();
        }
        assertThat(imu.read(values, clock)).isTrue();
    }

    /** The data sheet's table of codes: full scale, one step either side of 0, and 0. */
    @ParameterizedTest
    @CsvSource({"5, 4.095875", "0.000125, 0.000125", "0, 0", "-0.000125, -0.000125", "2.8, 2.8"})
    void theAds1115ReadsItsOwnInput(double volts, float expected) throws IOException {
        Chips.Ads chip = new Chips.Ads();
        Arrays.fill(chip.volts, 1);
        chip.volts[2] = volts;
        new Ads1115(chip, 0, 1).read(values, clock);
        assertThat(new Ads1115(chip, 2, 3).read(values, clock)).isTrue();
        assertThat(values[0]).isCloseTo(3 * expected, within(2e-6f));
    }

    @Test
    void anotherChipIsNamed() {
        assertThatThrownBy(() -> new Mpu6050(new Chips.Bmp())).hasMessageContaining("an MPU-6050 is 0x68");
        assertThatThrownBy(() -> new Bmp280(new Chips.Mpu())).hasMessageContaining("a BMP280 is 0x58");
    }
}
