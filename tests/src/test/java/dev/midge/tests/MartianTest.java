package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.runtime.Replay;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MartianTest {
    @TempDir
    Path folder;

    @Test
    @Tag("campaign")
    void theFindingsAndTheObjectivesHold() throws Exception {
        Flights.holds("martian", "seed: 1");
    }

    @Test
    void theImprovedOneSettlesAndLearnsFromPain() throws Exception {
        Flights.holds(
                "martian",
                "trials: 4",
                "objectives 3, 4 and 7, it comes to rest on the enclosure",
                "objective 7, posture cut",
                "it withdraws on sight after one pain",
                "with learning off it does not");
    }

    @ParameterizedTest
    @ValueSource(strings = {"martian-improved", "bumper", "roamer", "aircraft"})
    void aSimulatedLoopAllocatesNothingAndItsLogReplays(String name) throws Exception {
        Vehicle vehicle = Vehicle.read(ConfigFile.load(Flights.config(name), List.of("log.keyframes=1s")));
        VehicleRuntime loop = Flights.armed(new Simulation(new Scenario(vehicle), Optional.empty()));
        Path file = folder.resolve("a.mcap");
        try (Recorder recorder = new Recorder(loop.controller(), "test", "sim", List.of(), new FileDisk(file))) {
            loop.listen(recorder.writingInStep());
            loop.run(20_000_000_000L);
            assertThat(Flights.leastAllocated(() -> loop.run(20_000_000_000L))).isZero();
        }
        // From a keyframe in the middle, which holds only if the state is whole.
        try (LogReader log = new LogReader(file)) {
            log.seek(15_000_000_000L);
            Comparison comparison = new Replay(log, vehicle, true).run();
            assertThat(comparison.ticks()).isGreaterThan(1000);
            assertThat(comparison.firstElement()).isEmpty();
        }
    }

    @Test
    @Tag("campaign")
    void theRoverLearnsToBumpLess() throws Exception {
        Flights.holds("bumper", "trials: 4");
    }

    @Test
    @Tag("campaign")
    void theRoverKeepsWhatItLearnedAcrossARestart() throws Exception {
        bumps("--duration", 60, "--save-weights", "learned.yaml");
        bumps(
                "--duration",
                1,
                "--weights",
                "learned.yaml",
                "--set",
                "brain.plastic.value=0",
                "--save-weights",
                "kept.yaml");
        assertThat(folder.resolve("kept.yaml"))
                .hasSameTextualContentAs(folder.resolve("learned.yaml"))
                .content()
                .startsWith("format: 1\nlearned:");
    }

    @Test
    @Tag("campaign")
    void aRestartedRoverBumpsLessThanANewOne() throws Exception {
        bumps("--duration", "40min", "--save-weights", "learned.yaml");
        assertThat(bumps("--duration", "5min", "--weights", "learned.yaml"))
                .isLessThanOrEqualTo(bumps("--duration", "5min") / 2);
    }

    @Test
    void savingWhatCannotLearnIsRefusedBeforeTheFlight() throws Exception {
        Midge.Result result = Midge.run(folder, "sim", Project.ROVER, "--save-weights", "learned.yaml");
        assertThat(result.refusal()).contains("no element that learns");
        assertThat(result.out()).isEmpty();
    }

    private int bumps(Object... options) throws Exception {
        Object[] line = Stream.concat(Stream.of("sim", Flights.config("bumper")), Stream.of(options))
                .toArray();
        return Integer.parseInt(
                Midge.run(folder, line).succeeded().out().replaceAll("(?s).*obstacles: (\\d+).*", "$1"));
    }
}
