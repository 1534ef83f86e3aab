package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.midge.host.control.Status;
import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.runtime.Replay;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated day, which takes microseconds past 32 bits, and ticks and milliseconds past what a float counts. */
@Tag("campaign")
class SoakTest {
    private static final long HOUR = 3_600_000_000_000L;
    private static final long LAST = HOUR / 12;
    private static final String CIRCUIT = """
            QGC WPL 110
            0 1 0 16 0 0 0 0 47.397742 8.545594 488 1
            1 0 3 22 0 0 0 0 0 0 10 1
            2 0 3 16 0 0 0 0 47.398242 8.545594 10 1
            3 0 3 16 0 0 0 0 47.398242 8.546394 15 1
            4 0 3 16 0 0 0 0 47.397742 8.546394 10 1
            5 0 2 177 2 -1 0 0 0 0 0 1
            """;

    /** Drops what comes while it is told to, since the whole day's log would take 4 GB. */
    private static final class Forgetful implements Disk {
        boolean keeps = true;
        private final Disk disk;

        Forgetful(Disk disk) {
            this.disk = disk;
        }

        @Override
        public void write(ByteBuffer bytes) throws IOException {
            disk.write(keeps ? bytes : bytes.position(bytes.limit()));
        }

        @Override
        public void force() {}

        @Override
        public void truncate(long size) {}

        @Override
        public Optional<FileChannel> scratch() {
            return Optional.empty();
        }

        @Override
        public void close() throws IOException {
            disk.close();
        }
    }

    @TempDir
    Path folder;

    @Test
    void aCopterFliesItsCircuitAllDayInTheSameMemoryAndItsEndReplays() throws IOException {
        Mission circuit = MissionFile.read(Files.writeString(folder.resolve("circuit.txt"), CIRCUIT));
        Flights.Flight flight = new Flights.Flight(
                "copter-mission",
                circuit,
                "log.signals=[]",
                "log.keyframes=60s",
                "log.rate=1Hz",
                "sim.wind=[2m/s, 1m/s, 0]");
        Status status = new Status(flight.controller);
        Path file = folder.resolve("day.mcap");
        double[] flown = new double[25];
        long[] heap = new long[25];
        Forgetful disk = new Forgetful(new FileDisk(file));
        try (Recorder recorder = new Recorder(flight.controller, "test", "sim", List.of(), disk)) {
            flight.armed(
                    status,
                    recorder.writingInStep(),
                    (inputs, outputs, late, busy) -> disk.keeps = inputs.timeNanos() > 24 * HOUR - LAST);
            for (int hour = 1; hour <= 24; hour++) {
                flight.run(3600);
                flown[hour] =
                        flight.simulation.describe().quantities().get("flown").getAsDouble();
                System.gc();
                heap[hour] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                assertThat(flight.fromHome()).isLessThan(100);
                assertThat(flight.height()).isBetween(8.0, 17.0);
            }
            assertThat(recorder.lostTicks()).isZero();
        }
        System.out.println("heap after hours 2 and 24: " + heap[2] + ", " + heap[24]);
        assertThat(status.summary()).isEqualTo("ended armed; no faults");
        assertThat(flown[24] - flown[23]).isGreaterThan(5000).isCloseTo(flown[2] - flown[1], withinPercentage(2));
        assertThat(heap[24] - heap[2]).isLessThan(200_000);
        try (LogReader log = new LogReader(file)) {

            Comparison replay = new Replay(log, flight.controller.vehicle(), true).run();
            assertThat(replay.ticks())
                    .isGreaterThan(LAST / 2 / flight.controller.vehicle().stepNanos());
            assertThat(replay.firstElement()).isEmpty();
            assertThat(replay.firstOutput()).isEmpty();
        }
    }
}
