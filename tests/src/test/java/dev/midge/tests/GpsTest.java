package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.bus.Serial;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.GpsOrigin;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.sensor.driver.Nmea;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpsTest {
    @TempDir
    Path folder;

    private static String sentence(String body) {
        return "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
    }

    @Test
    void aReceiverOnASerialPortGivesMetresFromItsFirstGoodFix() throws Exception {
        try (Midge cable = Midge.cable(folder);
                Nmea gps = new Nmea(new Serial(folder.resolve("a"), 9600), new GpsOrigin());
                OutputStream receiver = Files.newOutputStream(folder.resolve("b"))) {
            String moving = sentence("GNRMC,123519,A,4807.038,S,01131.000,W,010.0,090.0,230394,003.1,W");
            String fix = "GPGGA,123519,%s,S,01131.000,W,%d,%02d,0.9,%s,M,46.9,M,,";
            receiver.write(("noise$GPGGA,,,,,,0,00,,,M,,M,,*66\r\n" + moving
                            + sentence("PGRMC,A,218.8,100,,,,,,A,3,1,2,4,30")
                            + sentence(fix.formatted("4800.000", 1, 4, "1.0"))
                            + sentence(fix.formatted("4800.000", 6, 9, "1.0"))
                            + sentence(fix.formatted("4800.000", 1, 9, "1.0")).replace("4800", "4801")
                            + sentence(fix.formatted("4807.038", 1, 8, "545.4"))
                            + sentence(fix.formatted("4807.138", 2, 5, "-4.6")))
                    .getBytes(StandardCharsets.US_ASCII));
            float[] values = new float[Gps.LENGTH];
            cable.await(() -> gps.read(values, new VirtualClock()) && values[Gps.SATELLITES] == 5);
            assertThat(Gps.originLatitude(values)).isCloseTo(-48.1173, within(1e-9));
            assertThat(Gps.originLongitude(values)).isCloseTo(-11.516_666_667, within(1e-8));
            assertThat(Arrays.copyOf(values, 5))
                    .containsExactly(new float[] {-185.32f, 0, -550, 0, 5.144f}, within(0.01f));
        }
    }

    @Test
    void damageUnderAGoodChecksumGivesNoNonsenseAndAnOldVelocityIsNotKept() throws Exception {
        String velocity = "GNRMC,123519,A,4807.038,S,01131.000,W,010.0,090.0,230394,003.1,W";
        String fix = "GPGGA,123519,4807.038,S,01131.000,W,1,08,0.9,545.4,M,46.9,M,,";
        Random random = new Random(1);
        try (Midge cable = Midge.cable(folder);
                Nmea gps = new Nmea(new Serial(folder.resolve("a"), 9600), new GpsOrigin());
                OutputStream receiver = Files.newOutputStream(folder.resolve("b"))) {
            float[] values = new float[Gps.LENGTH];
            for (int round = 0; round < 300; round++) {
                String damaged = Stream.of(velocity, fix, velocity, fix)
                        .map(good -> sentence(Fuzz.damage(good, random)))
                        .collect(Collectors.joining());
                receiver.write(damaged.getBytes(StandardCharsets.ISO_8859_1));
                gps.read(values, new VirtualClock());
                IntStream.range(0, values.length)
                        .forEach(i -> assertThat(values[i]).isFinite());
            }
            // Only ten fixes may follow a velocity, so the one with 30 satellites is never seen.
            receiver.write((sentence(velocity)
                            + sentence(fix).repeat(10)
                            + sentence(fix.replace(",08,", ",30,")).repeat(10)
                            + sentence(velocity)
                            + sentence(fix.replace(",08,", ",31,")))
                    .getBytes(StandardCharsets.US_ASCII));
            cable.await(() -> {
                gps.read(values, new VirtualClock());
                assertThat(values[Gps.SATELLITES]).isNotEqualTo(30);
                return values[Gps.SATELLITES] == 31;
            });
        }
    }
}
