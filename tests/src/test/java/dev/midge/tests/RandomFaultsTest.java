package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.runtime.Replay;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.world.GroundPattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded flights with random faults: no output out of range, no failsafe missed, and a log that replays. */
class RandomFaultsTest {
    private static final List<String> VEHICLES = List.of(
            "blimp",
            "rover",
            "copter",
            "aircraft",
            "uav",
            "rover-mission",
            "blimp-mission",
            "copter-mission",
            "uav-follower",
            "roamer",
            "bumper",
            "phonotaxis",
            "martian-improved");
    private static final Map<String, Tree.Keys> CONFIGS = VEHICLES.stream()
            .collect(Collectors.toMap(name -> name, name -> ConfigFile.load(Flights.config(name), List.of())));
    private static final Optional<GreyPicture> GROUND = Optional.of(GroundPattern.TERRAIN.picture(1));

    @TempDir
    Path folder;

    /** The causes that found a vehicle armed, and so were put to the test. */
    private final Map<String, Integer> tested = new TreeMap<>();

    private final Set<String> kinds = new TreeSet<>();

    @Test
    void aFlightOfEachVehicle() throws IOException {
        for (int seed = 0; seed < VEHICLES.size(); seed++) {
            fly(seed);
        }
        assertThat(tested).isNotEmpty();
    }

    @Test
    @Tag("campaign")
    void aThousandFlights() throws IOException {
        for (int seed = 1001; seed <= 2000; seed++) {
            fly(seed);
        }
        System.out.println("failsafes that found the vehicle armed: " + tested);
        assertThat(tested)
                .containsOnlyKeys(
                        "off",
                        "stuck",
                        "late",
                        "stop switch",
                        "low battery",
                        "overruns",
                        "stall",
                        "freeze",
                        "exception",
                        "infinity",
                        "output-failure",
                        "guard-lost",
                        "ground-station-lost",
                        "thread-failure",
                        "takeover",
                        "autopilot lost");
        assertThat(kinds).contains("wrong", "nonsense", "weak", "bad tuning", "loss", "corruption", "delay");
    }

    @Test
    void aVehicleThatIgnoresItsSensorsIsCaught() {
        assertThatThrownBy(() -> {
                    for (int seed = 0; seed < 100; seed++) {
                        fly(seed, "failsafes.stale-sensor=warn", "failsafes.frozen-sensor=warn");
                    }
                })
                .hasMessageContaining("missed the failsafe");
    }

    private void fly(int seed, String... overrides) throws IOException {
        String name = VEHICLES.get(seed % VEHICLES.size());
        RandomFaults faults = new RandomFaults(CONFIGS.get(name), seed, overrides);
        kinds.addAll(faults.kinds);
        Path file = folder.resolve("flight.mcap");
        try {
            long ticks = record(faults, file);
            try (LogReader log = new LogReader(file)) {
                Comparison replay = new Replay(log, faults.vehicle, true).run();
                assertThat(replay.firstOutput()).isEmpty();
                assertThat(replay.firstElement()).isEmpty();
                assertThat(replay.ticks()).isEqualTo(ticks);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + " with " + faults + ": " + e.getMessage(), e);
        }
        Files.delete(file);
    }

    private long record(RandomFaults faults, Path file) throws IOException {
        VirtualClock clock = new VirtualClock();
        VehicleRuntime loop = new Simulation(new Scenario(faults.vehicle), GROUND).assemble(clock);
        loop.add(Flights.sensing(inputs -> faults.meddle(inputs, clock)));
        Controller controller = loop.controller();
        try (Recorder recorder = new Recorder(controller, "test", "sim", List.of(), new FileDisk(file))) {
            loop.listen(recorder.writingInStep());
            loop.listen(new Judge(faults, controller));
            loop.arm(Long.MAX_VALUE);
            loop.run(RandomFaults.FLIGHT - faults.vehicle.stepNanos());
        }
        return loop.status().ticks();
    }

    /** Holds each tick's outputs to the config's limits and to the demands of the faults. */
    private final class Judge implements TickListener {
        private final RandomFaults faults;
        private final Controller controller;
        private final float[] last;
        private final Set<RandomFaults.Demand> begun = new HashSet<>();
        private long armedNanos = -RandomFaults.FLIGHT;

        Judge(RandomFaults faults, Controller controller) {
            this.faults = faults;
            this.controller = controller;
            last = new Outputs(faults.vehicle).commands();
        }

        @Override
        public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
            long now = inputs.timeNanos();
            boolean armed = outputs.mode() == Mode.ARMED;
            for (int i = 0; i < last.length; i++) {
                Output output = faults.vehicle.outputs().get(i);
                float command = outputs.commands()[i];
                double stride = output.slewPerSecond() * faults.vehicle.stepNanos() / 1e9
                        + 2 * Math.ulp(Math.abs(command) + Math.abs(last[i]));
                if (!(armed
                        ? command >= output.least() && command <= output.most() && Math.abs(command - last[i]) <= stride
                        : command == (outputs.mode() == Mode.FAILSAFE ? output.failsafe() : output.safe()))) {
                    throw new AssertionError(
                            output.name() + " went from " + last[i] + " to " + command + " at " + now / 1e9 + " s");
                }
                last[i] = command;
            }
            for (RandomFaults.Demand demand : faults.demands) {
                if (now >= demand.from() && now < demand.until()) {
                    if (armed && !(demand.orReturning() && controller.task() == Action.RETURN)) {
                        throw new AssertionError("it missed the failsafe for " + demand + " at " + now / 1e9 + " s");
                    }
                    if (begun.add(demand) && now - armedNanos < 3 * RandomFaults.SECOND) {
                        tested.merge(demand.cause(), 1, Integer::sum);
                    }
                }
            }
            armedNanos = armed ? now : armedNanos;
        }
    }
}
