package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.autopilot.Phase;
import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.control.Status;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.vehicle.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CopterTest {
    private final List<Phase> phases = new ArrayList<>();
    private Simulation simulation;
    private Status status;
    private double highest;
    private long leastBytesInASecond = Long.MAX_VALUE;

    private Pose fly(String stack, String... overrides) {
        List<String> keys = new ArrayList<>(
                List.of("sim.vehicle.autopilot=" + stack, "sim.wind=[1m/s, -2m/s, 0]", "sim.gusts=0.5m/s"));
        keys.addAll(List.of(overrides));
        Vehicle vehicle = Vehicle.read(ConfigFile.load(Project.COPTER, keys));
        simulation = new Simulation(new Scenario(vehicle), Optional.of(new GreyPicture(1, 1, new byte[1])));
        AutopilotBridge bridge = simulation.bridge().orElseThrow();
        long[] bytes = {0};
        TickListener watch = (inputs, outputs, late, busy) -> {
            highest = Math.max(highest, -simulation.scene().pose().down());
            if (phases.isEmpty() || phases.get(phases.size() - 1) != bridge.phase()) {
                phases.add(bridge.phase());
            }
            if (inputs.tick() % 50 == 0 && bridge.phase() == Phase.FLYING) {
                leastBytesInASecond = Math.min(leastBytesInASecond, ThreadMeter.allocatedBytes() - bytes[0]);
                bytes[0] = ThreadMeter.allocatedBytes();
            }
        };
        VehicleRuntime loop = Flights.armed(simulation, watch);
        status = loop.status();
        loop.run(60_000_000_000L);
        return simulation.scene().pose();
    }

    private void assertLandedAtTheGoal(Pose end) {
        assertThat(highest).isBetween(4.5, 6.0);
        assertThat(end.north()).isCloseTo(20, within(1.0));
        assertThat(end.east()).isCloseTo(10, within(1.0));
        assertThat(end.down()).isZero();
        assertThat(phases).endsWith(Phase.LANDED);
        assertThat(status.summary()).startsWith("ended landed");
        assertThat(simulation.autopilot().orElseThrow().armed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ardupilot", "px4"})
    void takesOffFliesAndLandsWithoutAllocating(String stack) {
        assertLandedAtTheGoal(fly(stack));
        assertThat(leastBytesInASecond).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ardupilot", "px4"})
    void doesSoOverABadLinkToo(String stack) {
        assertLandedAtTheGoal(
                fly(
                        stack,
                        "sim.faults=[{kind: loss, of: autopilot, amount: 15%}, {kind: corruption, of: autopilot, amount: 5%}, {kind: delay, of: autopilot, amount: 60ms}]"));
    }

    @Test
    void goesNowhereWithTheCourseFieldCut() {
        Pose end = fly("ardupilot", "brain.course.inputs.0.gain=0");
        assertThat(Math.abs(end.north()) + Math.abs(end.east())).isLessThan(3);
        assertThat(phases).endsWith(Phase.FLYING);
    }

    @ParameterizedTest
    @CsvSource({"ardupilot, 5", "px4, 196608"})
    void thePilotWins(String stack, int pilotsMode) {
        assertThat(fly(stack, "sim.faults={kind: takeover, of: autopilot, from: 12s}")
                        .north())
                .isBetween(1.0, 12.0);
        assertThat(simulation.autopilot().orElseThrow().mode()).isEqualTo(pilotsMode);
        assertThat(status.mode()).isEqualTo(Mode.STOPPED);
        assertThat(Fault.in(status.faults())).containsExactly(Fault.TAKEOVER);
    }

    @Test
    void px4IsNotPulledBackIntoOffboardAfterItsOwnFailsafe() {
        Pose end = fly("px4", "sim.faults={kind: loss, of: autopilot, from: 12s, until: 14.5s, amount: 100%}");
        assertThat(end.down()).as("its failsafe sank it all the way").isZero();
        assertThat(end.north()).isLessThan(15);
        assertThat(phases).endsWith(Phase.YIELDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ardupilot", "px4"})
    void aFaultStopsItAndLeavesItHolding(String stack) {
        Pose end = fly(stack, "sensors.stop=stop-switch", "sim.sensors.stop.pressed-at=13s");
        assertThat(phases).endsWith(Phase.FLYING, Phase.STOPPING, Phase.HOLDING, Phase.HELD);
        assertThat(end.north()).isBetween(1.0, 12.0);
        assertThat(end.down()).isCloseTo(-5, within(0.6));
    }

    @Test
    void aCopterThatIsAlreadyFlyingIsLeftAlone() {
        fly("ardupilot", "sim.altitude=10m");
        assertThat(phases).containsExactly(Phase.YIELDED);
        assertThat(status.everArmed()).isFalse();
    }

    @Test
    void otherThreadsAskAboutTheAutopilotWithoutTheLoopsLock() throws Exception {
        fly("ardupilot");
        AutopilotBridge bridge = simulation.bridge().orElseThrow();
        synchronized (bridge) {
            assertThat(CompletableFuture.supplyAsync(() -> {
                                bridge.tell(note -> {});
                                return bridge.troubles();
                            })
                            .get(1, TimeUnit.MINUTES))
                    .containsExactly(Phase.LANDED.words());
        }
    }

    @Test
    void aCutLinkIsNeitherACableNorAPilotAndIsNotSafeUntilItIsBack() {
        fly("ardupilot", "sim.faults={kind: loss, of: autopilot, from: 12s, amount: 100%}");
        assertThat(String.join("\n", status.explain()))
                .contains("position: ", "it comes from the autopilot", "no heartbeat")
                .doesNotContain("its cable and power");
        assertThat(status.safe()).isFalse();
        fly("ardupilot", "sim.faults={kind: loss, of: autopilot, from: 12s, until: 18s, amount: 100%}");
        assertThat(status.summary()).contains("no heartbeat").doesNotContain("the pilot");
        assertThat(status.safe()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"off, STALE_SENSOR", "stuck, FROZEN_SENSOR"})
    void aSensorThatTheAutopilotServesCanBeFaulted(String kind, Fault expected) {
        fly(
                "ardupilot",
                "sensors.gps=gps",
                "hardware.gps=autopilot",
                "sim.faults={kind: " + kind + ", of: gps, from: 13s}");
        assertThat(Fault.in(status.faults())).containsExactly(expected);
        assertThat(phases).endsWith(Phase.HELD);
    }

    @Test
    void aWrongPositionFromTheAutopilotMovesTheLanding() {
        assertThat(fly("ardupilot", "sim.faults={kind: wrong, of: position, amount: 2}")
                        .north())
                .isCloseTo(18, within(1.0));
    }
}
