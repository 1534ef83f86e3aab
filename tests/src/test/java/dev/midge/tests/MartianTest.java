package dev.midge.tests;

import dev.midge.host.replay.Comparison;
import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Controller;
import dev.midge.host.mcap.FileDisk;
import java.nio.file.Files;
import java.util.List;
import dev.midge.host.log.LogReader;
import dev.midge.host.loop.Loop;
import dev.midge.host.mission.Navigator;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import dev.midge.host.record.Recorder;
import dev.midge.host.replay.Replay;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.ValueSource;
import dev.midge.host.control.Vehicle;
import dev.midge.host.loop.VirtualClock;
import dev.midge.host.loop.World;
import static org.assertj.core.api.Assertions.assertThat;

class MartianTest {
@TempDir Path folder;

@Test @Tag("campaign") void theFindingsAndTheObjectivesHold() throws Exception { Flights.holds("martian", "seed: 1"); }

@Test void theImprovedOneSettlesAndLearnsFromPain() throws Exception {
Flights.holds("martian", "trials: 4", "objectives 3, 4 and 7, it comes to rest on the enclosure", "objective 7, posture cut", "it withdraws on sight after one pain", "with learning off it does not"); }

@ParameterizedTest @ValueSource(strings = {"martian-improved", "bumper", "roamer", "aircraft"})
void aSimulatedLoopAllocatesNothingAndItsLogReplays(String name) throws Exception {
Vehicle vehicle = Vehicle.read(ConfigFile.load(Flights.config(name), List.of("log.keyframes=1s")));
Controller controller = new Controller(vehicle);
World world = new Simulation(new Scenario(vehicle), Optional.empty());
Path file = folder.resolve("a.mcap");
try (Recorder recorder = new Recorder(controller, "test", "sim", List.of(), new FileDisk(file))) {
Loop loop = new Loop(controller, Navigator.of(controller).map(world::and).orElse(world), new VirtualClock(), List.of(recorder.writingInStep()));
loop.armWhenReady(true);
loop.run(20_000_000_000L);
assertThat(Flights.leastAllocated(() -> loop.run(20_000_000_000L))).isZero(); }
// From a keyframe in the middle, which holds only if the state is whole.
try (LogReader log = new LogReader(file)) {
log.seek(15_000_000_000L);
Comparison comparison = new Replay(log.manifest(), new Controller(vehicle), true).run(log, (recorded, replayed) -> {});
assertThat(comparison.ticks()).isGreaterThan(1000);
assertThat(comparison.firstElement()).isEmpty(); } }

@Test @Tag("campaign") void theRoverLearnsToBumpLess() throws Exception { Flights.holds("bumper", "trials: 4"); }

@Test void theRoverKeepsWhatItLearnedAcrossARestart() throws Exception {
Object[] flight = {"sim", Flights.config("bumper"), "--kernels", "plain", "--save-weights", "w.yaml", "--duration"};
Midge.run(folder, Stream.concat(Stream.of(flight), Stream.of(30)).toArray()).succeeded();
assertThat(Files.readString(folder.resolve("w.yaml"))).startsWith("format: 1\nlearned:");
assertThat(Midge.run(folder, "sim", Flights.config("bumper"), "--kernels", "plain", "--duration", 6).succeeded().out()).contains("obstacles: 1");
assertThat(Midge.run(folder, Stream.concat(Stream.of(flight), Stream.of(6, "--weights", "w.yaml")).toArray()).succeeded().out()).contains("obstacles: 0"); }
}
