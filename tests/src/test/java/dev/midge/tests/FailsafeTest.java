package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.board.Roots;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.State;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.InputSource;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Status;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.runtime.Replay;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.OutputLimiter;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault, injected into a simulated drive: the outputs are safe in the tick that detects it, and the log says why. */
class FailsafeTest {
    private static final long INJECTED_NANOS = 2_000_000_000;
    private static final ElementType BOMB = SimpleType.ofScalars(
            new Schema("bomb", ""),
            (settings, wiring) -> {
                long[] ticks = wiring.counters(1);
                return kernels -> {
                    if (ticks[0]++ == 100) {
                        throw new IllegalStateException();
                    }
                };
            },
            "output");

    @TempDir
    Path folder;

    private final VirtualClock clock = new VirtualClock();
    private Consumer<Inputs> meddle = inputs -> {};
    private Controller controller;
    private Status status;
    private long detectedNanos = -1;
    private final List<String> events = new ArrayList<>();

    private static Vehicle rover(String... overrides) {
        List<String> keys = new ArrayList<>(
                List.of("sensors.stop=stop-switch", "sensors.battery={type: battery, low: 7V}", "sensors.imu=imu"));
        keys.addAll(List.of(overrides));
        return Vehicle.read(ConfigFile.load(Project.ROVER, keys), Vehicle.ELEMENTS.with(List.of(BOMB)));
    }

    /** Drives for 5 s, and returns the mode in the first tick that had the fault. */
    private Mode drive(Fault fault, String... overrides) throws IOException {
        Simulation simulation = new Simulation(new Scenario(rover(overrides)), Optional.empty());
        InputSource meddled = inputs -> {
            if (inputs.timeNanos() >= INJECTED_NANOS) {
                meddle.accept(inputs);
            }
            return simulation.sense(inputs);
        };
        VehicleRuntime loop = new VehicleRuntime(rover(overrides), meddled, simulation, clock);
        controller = loop.controller();
        status = loop.status();
        Path file = Files.createTempFile(folder, "drive", ".mcap");
        try (Recorder recorder = new Recorder(controller, "test", "sim", List.of(), new FileDisk(file))) {
            loop.listen(recorder);
            loop.arm(0);
            loop.run(5_000_000_000L);
        }
        try (LogReader log = new LogReader(file)) {
            assertThat(new Replay(log, controller.vehicle(), true).run().firstOutput())
                    .isEmpty();
        }
        return inspect(file, fault);
    }

    private Mode inspect(Path file, Fault fault) {
        Mode reaction = null;
        try (LogReader log = new LogReader(file)) {
            while (log.next()) {
                LoggedTick tick = log.tick();
                tick.events().forEach(event -> events.add(event.text()));
                if (reaction == null && (tick.faults() & fault.bit()) != 0) {
                    reaction = tick.mode();
                    detectedNanos = tick.timeNanos();
                }
                if (tick.mode() != Mode.ARMED) {
                    assertThat(tick.commands()).containsOnly(0);
                } else if (tick.timeNanos() == INJECTED_NANOS - 20_000_000) {
                    assertThat(tick.commands()[0]).as("it was driving").isGreaterThan(0.3f);
                }
            }
        }
        assertThat(events).anyMatch(text -> text.startsWith(Param.word(fault) + ": " + fault.meaning()));
        return reaction;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sim.faults={kind: off, of: camera, from: 2s}                | STALE_SENSOR    | FAILSAFE | 2.28 | [camera]
            sim.faults={kind: late, of: imu, from: 2s, amount: 1s}      | STALE_SENSOR    | FAILSAFE | 2.3  | [imu]
            sim.faults={kind: stuck, of: camera, from: 2s}              | FROZEN_SENSOR   | FAILSAFE | 3.04 | [camera]
            sim.faults={kind: stuck, of: imu, from: 2s}                 | FROZEN_SENSOR   | FAILSAFE | 2.52 | [imu]
            sim.faults={kind: wrong, of: battery, from: 2s, amount: -2} | LOW_BATTERY     | STOPPED  | 3    | [battery]
            sim.sensors.stop.pressed-at=2s                              | STOP_SWITCH     | STOPPED  | 2    | [stop]
            brain.b=bomb                                                | BRAIN_EXCEPTION | STOPPED  | 2    | [b]
            """)
    void aFaultOfASensorOrTheBrain(String override, Fault fault, Mode reaction, double seconds, String culprit)
            throws IOException {
        assertThat(drive(fault, override)).isEqualTo(reaction);
        assertThat(detectedNanos / 1e9).isEqualTo(seconds);
        assertThat(events).anyMatch(text -> text.endsWith(culprit));
    }

    @Test
    void infinityAnywhereInTheBrainStopsItAndDisarmingResetsIt() throws IOException {
        meddle = inputs ->
                inputs.order(inputs.tick() == 230 ? Order.DISARM : inputs.tick() == 232 ? Order.ARM : Order.NONE);
        String runaway = "brain.r={type: node, resting-level: 1, inputs: {from: r.activation, gain: 6}}";
        assertThat(drive(Fault.NON_FINITE, runaway)).isEqualTo(Mode.STOPPED);
        assertThat(events).anyMatch(text -> text.endsWith("[r]"));
        assertThat(status.mode()).isEqualTo(Mode.ARMED);
    }

    @ParameterizedTest
    @CsvSource({"45, 60, OVERRUNS, FAILSAFE", "200, 1, LOOP_STALL, FAILSAFE", "1500, 1, LOOP_FREEZE, STOPPED"})
    void aFaultOfTheLoop(long millis, int times, Fault fault, Mode reaction) throws IOException {
        meddle = inputs -> clock.sleepUntil(clock.nanos() + (inputs.tick() < 100 + times ? millis * 1_000_000 : 0));
        assertThat(drive(fault)).isEqualTo(reaction);
    }

    @ParameterizedTest
    @EnumSource(names = {"OUTPUT_FAILURE", "GUARD_LOST"})
    void anAlarmOfTheWorld(Fault fault) throws IOException {
        meddle = inputs -> inputs.alarm(fault.bit());
        assertThat(drive(fault)).isEqualTo(Mode.STOPPED);
    }

    @Test
    void actionsAreDataAndTheWorstWins() throws IOException {
        String[] keys = {
            "failsafes.stale-sensor=warn", "sim.faults={kind: off, of: imu, from: 2s}", "sim.sensors.stop.pressed-at=4s"
        };
        assertThat(drive(Fault.STALE_SENSOR, keys)).isEqualTo(Mode.ARMED);
        assertThat(status.mode()).isEqualTo(Mode.STOPPED);
        assertThatThrownBy(() -> rover("failsafes.stop-switch=warn")).hasMessageContaining("must be at least 'stop'");
    }

    @Test
    void preArmChecksNameTheValueTheLimitAndTheRemedy() throws IOException {
        String[] keys = {"sim.sensors.battery={full: 6.7V, noise: 0}", "sim.faults={kind: off, of: camera}"};
        assertThat(drive(Fault.LOW_BATTERY, keys)).isEqualTo(Mode.DISARMED);
        assertThat(status.explain())
                .containsExactly(
                        "camera: it has sent no sample, and the limit is 0.30 s (sensors.camera.max-age); check its cable and power, and run 'midge doctor'",
                        "battery: it is at 6.70 V, and the limit is 7.00 V (sensors.battery.low); charge it");
    }

    @Property(tries = 25, seed = "1")
    void noFloatTakesAPulseOutOfItsRangeOrSlewLimit(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        float[] odd = {
            Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -Float.MAX_VALUE, Float.MIN_VALUE, 1, -1
        };
        double trim = random.nextInt(60) / 100.0 - 0.3;
        Vehicle blimp = Vehicle.read(ConfigFile.load(
                Project.BLIMP, List.of("hardware.left.trim=" + trim, "hardware.left.reverse=" + random.nextBoolean())));
        OutputLimiter guard = new OutputLimiter(blimp.outputs(), blimp.stepNanos(), new State());
        Outputs outputs = new Outputs(blimp);
        FakePwm pwm = FakePwm.in(Files.createTempDirectory(Path.of("target"), "pwm"));
        try (OpenDevices devices = new Hardware(blimp).openMotors(Roots.around(pwm.root()))) {
            float wish = 0;
            for (int tick = 0; tick < 400; tick++) {
                long before = pwm.pulse(0);
                wish = random.nextInt(10) > 0
                        ? wish
                        : random.nextBoolean()
                                ? odd[random.nextInt(odd.length)]
                                : Float.intBitsToFloat(random.nextInt());
                Arrays.fill(outputs.commands(), wish);
                guard.apply(Mode.ARMED, outputs.commands());
                devices.act(outputs);
                assertThat(pwm.pulse(0))
                        .isBetween(1_000_000L, 2_000_000L)
                        .isCloseTo(before, within(Math.round(40_000 * (1 + trim)) + 1));
            }
        }
    }
}
