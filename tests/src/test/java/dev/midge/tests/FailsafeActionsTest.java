package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.sim.world.Thing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each kind of vehicle does about a fault, judged by where it ends. */
class FailsafeActionsTest {
    private static final String BATTERY = "sensors.battery={type: battery, low: 7V, empty: 6V}";
    private static final String MISSION =
            "sim.mission={span: 100m, heights: [10m, 20m], radii: [2m, 3m], gap: 15m, obstacles: 0}";
    /** Outputs are in the order of their names. */
    private static final int LIFT = 1, THROTTLE = 2;

    private static double distance(Trace.Tick from, Trace.Tick to) {
        return Thing.length(to.north() - from.north(), to.east() - from.east());
    }

    private static void landedGently(Trace trace) {
        assertThat(trace.last().height()).isZero();
        assertThat(distance(trace.at(trace.last().seconds() - 5), trace.last())).isLessThan(1);
        assertThat(trace.simulation.describe().quantities().get("impact").getAsDouble())
                .isLessThan(2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "stuck"})
    void aWingWithNoGpsCirclesAndComesDown(String kind) {
        Trace trace = new Trace("uav", "sim.faults={kind: " + kind + ", of: gps, from: 20s}").run(150);
        Trace.Tick lost = trace.at(20);
        assertThat(trace.ticks).allMatch(tick -> distance(lost, tick) < 500);
        assertThat(trace.at(34).height()).isGreaterThan(15);
        landedGently(trace);
    }

    @ParameterizedTest
    @CsvSource({"off, altimeter", "stuck, altimeter", "off, pitot", "stuck, pitot", "off, attitude"})
    void aWingReturnsWithoutAnyOtherSensor(String kind, String sensor) {
        Trace trace = new Trace("uav", "sim.faults={kind: " + kind + ", of: " + sensor + ", from: 40s}").run(160);
        assertThat(distance(trace.at(0), trace.last())).isLessThan(250);
        assertThat(trace.runtime.status().explain()).singleElement().asString().startsWith(sensor + ": ");
        landedGently(trace);
    }

    @ParameterizedTest
    @CsvSource({"-1.6, RETURN, 0, 250", "-3, LAND, 1000, 1700"})
    void aWingsLowBatteryReturnsAndItsEmptyOneLands(double volts, Action action, double least, double most) {
        Trace trace = new Trace(
                        "uav", BATTERY, "sim.faults={kind: wrong, of: battery, from: 50s, amount: " + volts + "}")
                .run(180);
        assertThat(trace.runtime.controller().task()).isEqualTo(action);
        assertThat(trace.ticks).filteredOn(tick -> tick.seconds() > 1).allMatch(tick -> tick.mode() == Mode.ARMED);
        assertThat(distance(trace.at(0), trace.last())).isBetween(least, most);
        landedGently(trace);
    }

    @Test
    void aWingWithNanInItsBrainGlidesDownInCircles() {
        Trace trace = new Trace(
                        "uav",
                        "brain.runaway={type: node, tau: 80ms, resting-level: 1, inputs: {from: runaway.activation, gain: 5}}")
                .run(120);
        Trace.Tick broken = trace.first(Fault.NON_FINITE);
        assertThat(trace.ticks).allMatch(tick -> distance(broken, tick) < 300);
        assertThat(trace.last().commands()[THROTTLE]).isZero();
        assertThat(trace.last().height()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"imu, ARMED", "gps, FAILSAFE"})
    void eachSensorHasItsOwnAction(String sensor, Mode mode) {
        Trace trace = new Trace(
                        "rover-mission",
                        "failsafes={sensors: {imu: warn}}",
                        "sim.faults={kind: off, of: " + sensor + ", from: 1s}")
                .run(5);
        assertThat(Fault.in(trace.last().faults())).containsExactly(Fault.STALE_SENSOR);
        assertThat(trace.last().mode()).isEqualTo(mode);
    }

    @Test
    void anActionForAnUnknownSensorIsRefused() {
        assertThatThrownBy(() -> new Trace("rover-mission", "failsafes={sensors: {imo: warn}}"))
                .hasMessageContaining("did you mean 'imu'");
    }

    @ParameterizedTest
    @CsvSource({"blimp-mission, lift, NO_EFFECT, 60", "blimp, lift, OUTPUT_PINNED, 40", "uav, throttle, NO_EFFECT, 60"})
    void aDeadMotorIsAFault(String config, String output, Fault fault, int seconds) {
        Trace trace = new Trace(
                        config,
                        "sim.faults={kind: weak, of: " + output + ", from: 5s, amount: 0%}",
                        config.equals("blimp-mission") ? MISSION : "seed=1")
                .run(seconds);
        assertThat(trace.first(fault).seconds()).isGreaterThan(5);
    }

    @Test
    void aCopterThatIsPressedAgainstItsAutopilotsFenceSaysSoAndHolds() {
        Trace trace = new Trace("copter-mission", MISSION, "sim.vehicle.fence=10m").run(90);
        assertThat(trace.first(Fault.NO_EFFECT).seconds()).isGreaterThan(15);
        assertThat(trace.runtime.controller().task()).isEqualTo(Action.HOLD);
    }

    @Test
    void aRoverThatGetsNowhereStopsEvenWithNoEffectsStated() {
        Trace trace = new Trace(
                        "rover-mission",
                        MISSION,
                        "effects=",
                        "sim.faults=[{kind: weak, of: left, from: 5s, amount: 0%}, {kind: weak, of: right, from: 5s, amount: 0%}]")
                .run(70);
        assertThat(trace.first(Fault.NO_PROGRESS).seconds()).isGreaterThan(30);
        assertThat(trace.last().mode()).isEqualTo(Mode.STOPPED);
    }

    @Test
    void theBrainSeesItsGuardedOutputsAndDoesNotWindUpWhileTheyAreHeld() {
        Trace trace = new Trace(
                "blimp",
                "brain.given={type: gain, from: outputs.lift, gain: 1}",
                "sensors.imu=imu",
                "sim.faults={kind: off, of: imu, from: 5s}");
        List<Float> trims = new ArrayList<>();
        List<Float> given = new ArrayList<>();
        trace.runtime.listen((inputs, outputs, late, busy) -> {
            trims.add(trace.signal("trim"));
            given.add(trace.signal("given"));
        });
        trace.run(12);
        int held = trace.ticks.indexOf(trace.at(6));
        assertThat(given.get(200))
                .isEqualTo(trace.ticks.get(199).commands()[LIFT])
                .isNotZero();
        assertThat(trace.signal("given")).isZero();
        assertThat(trace.signal("lift-pull")).as("what the trim would add up").isNotZero();
        assertThat(trims.subList(held, trims.size()))
                .containsOnly(trims.get(held))
                .doesNotContain(0f);
    }
}
