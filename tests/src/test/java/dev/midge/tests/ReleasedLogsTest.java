package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.runtime.Replay;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs of each format, with missions and faults among them, replay exactly: from the start, and from a keyframe. */
class ReleasedLogsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1-rover-mission, STALE_SENSOR",
        "1-copter, AUTOPILOT_LOST",
        "1-uav, LOW_BATTERY",
        "2-rover-mission, STICKS_LOST"
    })
    void replaysExactly(String name, Fault fault) throws IOException {
        Path file = folder.resolve("old.mcap");
        try (InputStream packed = new GZIPInputStream(
                Files.newInputStream(Project.ROOT.resolve("tests/fixtures/log-format-" + name + ".mcap.gz")))) {
            Files.copy(packed, file);
        }
        for (long from : new long[] {-1, 1_500_000_000}) {
            try (LogReader log = new LogReader(file)) {
                if (from > 0) {
                    log.seek(from);
                }
                Replay replay = new Replay(
                        log,
                        Vehicle.read(
                                ConfigFile.parse(log.manifest().config(), name),
                                Vehicle.ELEMENTS,
                                Rules.of(log.manifest().format())),
                        true);
                Comparison comparison = replay.run();
                assertThat(comparison.firstElement()).isEmpty();
                assertThat(comparison.firstOutput()).isEmpty();
                assertThat(replay.runtime().status().summary()).contains(fault.meaning());
                assertThat(replay.notes()).hasSize(from > 0 ? 1 : 0);
            }
        }
    }
}
