package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.Toy;
import dev.midge.host.command.Order;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.write.LogFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    Path folder;

    private Path log;
    private Flight flight;

    @BeforeEach
    void prepare() throws IOException {
        log = folder.resolve("a.mcap");
        flight = new Flight(log);
    }

    @Test
    void ordersLiveChangesAndSkippedSlotsAllReplay() {
        int gain = flight.controller.brain().parameters().indexOf("brain.wish.gain");
        flight.meddle = inputs -> {
            if (inputs.tick() == 20) {
                inputs.change(gain, -0.25f);
            } else if (inputs.tick() > 50 && inputs.tick() < 70) {
                flight.stallLoop(2 * Toy.STEP);
            } else if (inputs.tick() == 200) {
                inputs.order(Order.STOP);
            } else if (inputs.tick() > 210) {
                inputs.sample(0).stamp(0);
            }
        };
        flight.fly(300).land();
        Contents contents = Contents.of(log).replaysExactly();
        assertThat(contents.replay().ticks()).isEqualTo(flight.commands.size());
        assertThat(flight.commands.get(50)).isNegative();
        assertThat(contents.flaws()).isEmpty();
        assertThat(contents.events())
                .containsSubsequence("armed", "failsafe", "overruns cleared", "armed", "stopped")
                .last()
                .asString()
                .endsWith("[eye]");
    }

    @Test
    void aChangedBrainIsCaughtAtItsFirstTickAndElement() {
        flight.fly(50).land();
        try (LogReader reader = new LogReader(log)) {
            Vehicle changed = Vehicle.read(ConfigFile.override(Flight.vehicle().tree(), List.of("brain.u.tau=101ms")));
            Comparison comparison = new Replay(reader, changed, false).run();
            assertThat(comparison.firstElement()).contains(new Comparison.Difference(0, 0, "element 'u'"));
            assertThat(comparison.firstOutput()).isPresent();
        }
    }

    @Test
    void theDiskIsForcedAtLeastOnceASecond() {
        flight.fly(500);
        assertThat(flight.forcedNanos).hasSizeGreaterThan(10);
        for (int i = 1; i < flight.forcedNanos.size(); i++) {
            assertThat(flight.forcedNanos.get(i) - flight.forcedNanos.get(i - 1))
                    .isLessThan(1_000_000_000);
        }
    }

    @Test
    void aWriterThreadThatHangsInTheDiskForFiveSecondsLosesNothing() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        flight.beforeWrite = release::join;
        flight.awake = tick -> false;
        flight.recorder.started();
        flight.fly(250);
        release.complete(null);
        flight.land();
        assertThat(flight.recorder.troubled()).isFalse();
        assertThat(Contents.of(log).replaysExactly().ticks()).hasSize(250);
    }

    @Test
    void aLongerStallIsCountedAndMarkedAndTheReplayResumes() {
        flight.awake = tick -> tick < 100 || tick > 3000;
        flight.fly(3100).land();
        Contents contents = Contents.of(log).replaysExactly();
        assertThat(flight.recorder.lostTicks())
                .isPositive()
                .isEqualTo(3100 - contents.ticks().size());
        assertThat(contents.events()).anyMatch(text -> text.contains("gap"));
        assertThat(contents.replay().ticks()).isEqualTo(contents.ticks().size() - 1);
    }

    @Test
    void aFullDiskChangesNoOutputAndRecordingResumesWhenThereIsRoom() throws IOException {
        flight.full = tick -> tick > 100 && tick < 200;
        flight.fly(300).land();
        assertThat(flight.commands)
                .isEqualTo(new Flight(folder.resolve("good.mcap")).fly(300).land().commands);
        Contents contents = Contents.of(log).replaysExactly();
        assertThat(flight.recorder.trouble())
                .isEqualTo(300 - contents.ticks().size() + " ticks lost; No space left on device");
        assertThat(contents.ticks()).contains(50L, 299L).doesNotContain(150L);
        assertThat(contents.flaws()).as("half-written chunks were taken back").isEmpty();
        assertThat(contents.replay().ticks()).isEqualTo(contents.ticks().size() - 1);
    }

    @Test
    void aLogIsNeverOverwritten() {
        assertThatThrownBy(() -> new FileDisk(log)).hasMessageContaining("never overwritten");
    }

    @Test
    void logsAreNumberedAndOnlyTheOldestGoToKeepTheBudget() throws IOException {
        for (String name : List.of("midge-00009.mcap", "midge-00010.mcap", "keep.mcap")) {
            Files.write(folder.resolve(name), new byte[400]);
        }
        LogFolder.Created created = new LogFolder(folder, 1000).next();
        assertThat(created.file()).hasFileName("midge-00011.mcap");
        try (Disk disk = created.disk()) {
            disk.write(ByteBuffer.allocate(200));
            assertThat(folder.resolve("midge-00009.mcap")).exists();
            disk.write(ByteBuffer.allocate(1));
            assertThat(folder.resolve("midge-00009.mcap")).doesNotExist();
            assertThatThrownBy(() -> disk.write(ByteBuffer.allocate(800))).hasMessageContaining("log.budget");
        }
        assertThat(List.of(folder.resolve("midge-00010.mcap"), folder.resolve("keep.mcap")))
                .allMatch(Files::exists);
    }
}
