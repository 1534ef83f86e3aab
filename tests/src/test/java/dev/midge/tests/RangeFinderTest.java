package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.board.Roots;
import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SensorThread;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The TFmini driver, through jSerialComm and a pair of pseudo-terminals. */
class RangeFinderTest {
    @TempDir
    Path folder;

    private final Sample sample = new Sample(2);
    private final Clock clock = Clock.monotonic();

    private static byte[] frame(int centimetres, int strength) {
        byte[] frame = {
            0x59,
            0x59,
            (byte) centimetres,
            (byte) (centimetres >> 8),
            (byte) strength,
            (byte) (strength >> 8),
            0x20,
            0x09,
            0
        };
        IntStream.range(0, 8).forEach(i -> frame[8] += frame[i]);
        return frame;
    }

    private void expect(Midge cable, SensorThread source, byte[] bytes, float metres, float valid) throws Exception {
        cable.await(() -> {
            Files.write(folder.resolve("b"), bytes, StandardOpenOption.WRITE);
            while (source.poll(sample)) {
                assertThat(sample.validNanos()).isLessThanOrEqualTo(clock.nanos() - 10_000_000);
            }
            return sample.values()[0] == metres && sample.values()[1] == valid;
        });
    }

    @Test
    void readsThroughNoiseAndAnUnpluggedCableWithoutBlockingTheLoop() throws Exception {
        Vehicle rover = Vehicle.read(ConfigFile.load(
                Project.ROVER,
                List.of("sensors.range=range", "hardware.range={device: tfmini, port: " + folder.resolve("a") + "}")));
        Hardware hardware = new Hardware(rover);
        SensorThread source;
        try (Midge cable = Midge.cable(folder)) {
            source = hardware.source(rover.sensors().get(1), hardware.board(Roots.around(folder)), Optional.empty());
            source.start(clock);
            assertThat(source.poll(sample)).as("a silent port holds nobody up").isFalse();
            expect(cable, source, frame(0x0159, 900), 3.45f, 1);
            byte[] corrupt = frame(100, 900);
            corrupt[2]++;
            expect(
                    cable,
                    source,
                    ByteBuffer.allocate(21)
                            .put(new byte[] {0x59, 0x59, 0x59})
                            .put(frame(250, 900))
                            .put(corrupt)
                            .array(),
                    2.5f,
                    1);
            expect(cable, source, frame(80, 99), 12, 0);
            cable.process.destroy();
            cable.process.waitFor();
        }
        try (Midge cable = Midge.cable(folder);
                source) {
            expect(cable, source, frame(77, 900), 0.77f, 1);
        }
    }
}
