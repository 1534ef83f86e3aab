package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.host.command.Order;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.sim.world.Thing;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scripted person at the sticks of the simulated vehicles. */
class ManualControlTest {
    private static final String RUNAWAY =
            "brain.runaway={type: node, tau: 80ms, resting-level: 1, inputs: {from: runaway.activation, gain: 5}}";

    private static Trace drive(String config, String script, String... more) {
        return new Trace(
                config,
                Stream.concat(
                                Stream.of("sensors.sticks=sticks", "sim.sensors.sticks.script=[" + script + "]"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blimp",
                "blimp-mission",
                "blimp-moth",
                "rover",
                "rover-mission",
                "roamer",
                "bumper",
                "phonotaxis",
                "martian",
                "pointing",
                "uav",
                "aircraft"
            })
    void everyOutputOfEachVehicleWithMotorsFollowsTheSticks(String config) {
        Trace trace = drive(
                        config,
                        "{at: 0, switch: manual}, {at: 1s, throttle: 0.5, pitch: 0.5, roll: 0.2}, {at: 2s, throttle: -0.5, pitch: -0.5, roll: -0.2}")
                .run(3);
        assertThat(trace.last().mode()).isEqualTo(Mode.MANUAL);
        for (int i = 0; i < trace.last().commands().length; i++) {
            assertThat(trace.at(1.9).commands()[i]).isNotEqualTo(trace.last().commands()[i]);
        }
    }

    @Test
    void aRoverIsDrivenWithNanInItsBrainAndEverySensorDead() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: auto}, {at: 6s, switch: manual}, {at: 7s, throttle: 0.5, yaw: 0.2}",
                        RUNAWAY,
                        "sim.faults=[{kind: off, of: gps, from: 4s}, {kind: off, of: imu, from: 4s}]")
                .run(10);
        assertThat(trace.at(5).mode()).isEqualTo(Mode.STOPPED);
        assertThat(Fault.in(trace.last().faults())).contains(Fault.NON_FINITE, Fault.STALE_SENSOR);
        assertThat(trace.last().mode()).isEqualTo(Mode.MANUAL);
        assertThat(trace.last().commands()).containsExactly(new float[] {0.6f, 0.4f}, within(1e-6f));
    }

    @Test
    void theSwitchWinsOverOrdersButAStopOrderStops() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: manual}, {at: 1s, throttle: 0.5}, {at: 3s, switch: auto}, {at: 5s, switch: manual}")
                .order(2, Order.AUTO)
                .order(4, Order.MANUAL)
                .order(6, Order.STOP)
                .run(8);
        assertThat(Stream.of(2.5, 4.5, 5.5, 7.5).map(at -> trace.at(at).mode()))
                .containsExactly(Mode.MANUAL, Mode.ARMED, Mode.MANUAL, Mode.STOPPED);
    }

    @Test
    void theSwitchStopsAndOnlyARestingThrottleDrivesOn() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: manual}, {at: 1s, throttle: 0.5}, {at: 2s, switch: stop}, {at: 3s, switch: manual}, {at: 4s, throttle: 0}")
                .run(5);
        assertThat(trace.at(2.1).commands()).containsOnly(0);
        assertThat(trace.at(3.9).mode()).isEqualTo(Mode.STOPPED);
        assertThat(trace.last().mode()).isEqualTo(Mode.MANUAL);
    }

    @Test
    void armingWaitsForTheThrottleToRest() {
        Trace trace = drive("rover-mission", "{at: 0, switch: auto, throttle: 0.3}, {at: 2s, throttle: 0}")
                .run(3);
        assertThat(trace.at(1.9).mode()).isEqualTo(Mode.DISARMED);
        assertThat(Fault.in(trace.at(1.9).faults())).containsExactly(Fault.STICKS_NOT_AT_REST);
        assertThat(trace.last().mode()).isEqualTo(Mode.ARMED);
    }

    @Test
    void aReleasedDeadMansButtonCutsTheMotorsUntilItIsHeld() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: manual}, {at: 1s, throttle: 0.5}, {at: 2s, released: true}, {at: 3s, released: false}")
                .run(4);
        assertThat(trace.at(2.06).commands()).containsOnly(0);
        assertThat(trace.at(2.9).commands()).containsOnly(0);
        assertThat(trace.last().commands()).containsOnly(0.5f);
    }

    @Test
    void lostSticksCutARoverWithinHalfASecond() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: manual}, {at: 1s, throttle: 0.5}",
                        "sim.faults={kind: off, of: sticks, from: 2s}")
                .run(3);
        assertThat(trace.at(2.2).commands()).containsOnly(0.5f);
        assertThat(Fault.in(trace.at(2.5).faults())).containsExactly(Fault.STICKS_LOST);
        assertThat(trace.at(2.5).commands()).containsOnly(0);
    }

    @Test
    void lostSticksHandAWingToItsBrainWhichReturns() {
        Trace trace = drive(
                        "uav",
                        "{at: 0, switch: auto}, {at: 5s, switch: manual, throttle: 0.2}",
                        "sim.faults={kind: off, of: sticks, from: 10s}")
                .run(150);
        assertThat(trace.at(11).mode()).isEqualTo(Mode.ARMED);
        assertThat(trace.last().height()).isZero();
        assertThat(Thing.length(trace.last().north(), trace.last().east())).isLessThan(200);
    }

    @Test
    void aBlimpThatWasLeftOnTheGroundDoesNotTakeOffToReturn() {
        Trace trace = drive(
                        "blimp-mission",
                        "{at: 0, switch: manual}",
                        "sim.altitude=0.5m",
                        "sim.faults={kind: off, of: sticks, from: 3s}")
                .run(20);
        assertThat(trace.runtime.controller().task()).isEqualTo(Action.RETURN);
        assertThat(trace.ticks).allMatch(tick -> tick.height() < 1);
        assertThat(trace.last().commands()).containsOnly(new float[] {0}, within(0f));
    }

    @Test
    void handingBackFadesEvenWithNoSlewLimit() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: manual}, {at: 1s, throttle: -1}, {at: 2s, switch: auto}",
                        "outputs.left.slew=1e6/s",
                        "outputs.left.from=forward",
                        "brain.forward={type: constant, value: 1}")
                .run(4);
        assertThat(trace.at(2).commands()[0]).isEqualTo(-1);
        for (int i = trace.ticks.indexOf(trace.at(2)); i < trace.ticks.size(); i++) {
            assertThat(trace.ticks.get(i).commands()[0] - trace.ticks.get(i - 1).commands()[0])
                    .isBetween(0f, 0.041f);
        }
        assertThat(trace.last().commands()[0]).isOne();
    }

    @Test
    void theBrainReadsTheSticksForAssistedDriving() {
        Trace trace = drive(
                        "rover-mission",
                        "{at: 0, switch: auto}, {at: 1s, pitch: 0.25}",
                        "brain.mixer.forward=sticks.pitch")
                .run(2);
        assertThat(trace.last().mode()).isEqualTo(Mode.ARMED);
        assertThat(trace.last().commands()).containsExactly(new float[] {0.25f, 0.25f}, within(0.02f));
    }

    @Test
    void sticksAndHandOversAllocateNothing() {
        String script = IntStream.range(0, 200)
                .mapToObj(i ->
                        "{at: " + i + "s, roll: " + i % 3 / 4.0 + ", switch: " + (i % 2 == 0 ? "manual" : "auto") + "}")
                .collect(Collectors.joining(", "));
        VehicleRuntime runtime = Flights.armed(drive("rover-mission", script).simulation);
        runtime.run(10_000_000_000L);
        assertThat(runtime.status().moving()).isTrue();
        assertThat(Flights.leastAllocated(() -> runtime.run(10_000_000_000L))).isZero();
    }
}
