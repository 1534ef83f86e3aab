package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.MemoryWire;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Sticks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rover that is driven by hand from a ground station, and packets that come twice. */
class StationSticksTest {
    private static final int SET_MODE = 176, ARM = 400, PX4_MANUAL = 1, PX4_AUTO = 4;
    private static final int ACCEPTED = 0, NOT_NOW = 1, DENIED = 2, FAILED = 4;

    @TempDir
    Path folder;

    private StationRig rig;

    @BeforeEach
    void start() throws IOException {
        rig = new StationRig(StationServiceTest.ROVER, folder, "failsafes.ground-station-lost=warn");
    }

    @AfterEach
    void end() {
        rig.close();
    }

    private void manualControl(int target, int roll, int pitch, int throttle, int yaw) {
        rig.send(rig.link
                .draft(Dialect.type("MANUAL_CONTROL"), 255, 190)
                .set("target", target)
                .set("y", roll)
                .set("x", pitch)
                .set("z", throttle)
                .set("r", yaw));
    }

    private void override(int... micros) {
        Message message = rig.draft("RC_CHANNELS_OVERRIDE");
        IntStream.range(0, 4).forEach(i -> message.set("chan" + (i + 1) + "_raw", micros[i]));
        rig.send(message);
    }

    private float signal(String name) {
        return rig.controller.brain().signal(name).get();
    }

    private List<Float> axes() {
        return Sticks.AXES.stream().map(axis -> signal("sticks." + axis)).toList();
    }

    private void repeat(Runnable sending, BooleanSupplier until) throws InterruptedException {
        for (int i = 0; i == 0 || !until.getAsBoolean(); i++) {
            assertThat(i)
                    .as("%s, with the sticks at %s", rig.status.mode(), axes())
                    .isLessThan(1500);
            sending.run();
            Thread.sleep(20);
        }
    }

    @Test
    void manualControlDrivesItUntilTheSticksFallSilent() throws Exception {
        assertThat(rig.command(SET_MODE, 1, PX4_MANUAL)).isEqualTo(ACCEPTED);
        rig.await("HEARTBEAT", beat -> (beat.whole("base_mode") & 64) != 0);
        assertThat(rig.command(ARM, 1, 0)).isEqualTo(FAILED);
        rig.awaitText("sticks");
        repeat(
                () -> {
                    manualControl(1, 0, 0, 0, 0);
                    rig.send(rig.draft("COMMAND_LONG").set("command", ARM).set("param1", 1));
                },
                () -> rig.status.mode() == Mode.MANUAL);
        repeat(() -> manualControl(1, 0, 0, 1000, 0), () -> signal("gps.velocity-north") > 1);
        repeat(() -> manualControl(2, 0, 0, 1000, 0), () -> rig.status.mode() == Mode.FAILSAFE);
        assertThat(Fault.in(rig.status.faults())).contains(Fault.STICKS_LOST);
        assertThat(rig.command(SET_MODE, 1, 3)).isEqualTo(DENIED);
        assertThat(rig.command(SET_MODE, 1, PX4_AUTO)).isEqualTo(ACCEPTED);
        repeat(() -> {}, () -> rig.status.mode() == Mode.ARMED);
        assertThat(rig.command(SET_MODE, 1, PX4_MANUAL)).as("with no sticks").isEqualTo(FAILED);
    }

    @Test
    void bothMessagesAreScaledAndAnOverrideCanBeGivenBack() throws Exception {
        repeat(
                () -> manualControl(1, 250, -500, 1500, Short.MAX_VALUE),
                () -> axes().equals(List.of(0.25f, -0.5f, 1f, 0f)));
        repeat(() -> override(1000, 1750, 1250, 2200), () -> axes().equals(List.of(-1f, 0.5f, -0.5f, 1f)));
        repeat(() -> override(65_535, 0, 2000, 65_535), () -> axes().equals(List.of(-1f, 0f, 1f, 1f)));
        rig.send(rig.link
                .draft(Dialect.type("SET_MODE"), 255, 190)
                .set("target_system", 1)
                .set("base_mode", 1)
                .set("custom_mode", PX4_MANUAL << 16));
        repeat(() -> override(1500, 1500, 1500, 1500), () -> rig.status.manualChosen() && rig.status.mayArm());
        repeat(() -> override(0, 0, 0, 0), () -> Fault.STICKS_LOST.among(rig.status.faults()));
    }

    /** The bytes of an order to arm or to disarm, which has taken its sequence number but is not sent. */
    private ByteBuffer packet(Link sender, MemoryWire wire, int first) {
        sender.send(sender.draft(Dialect.type("COMMAND_LONG"), 254, 190)
                .set("target_system", 1)
                .set("target_component", 1)
                .set("command", ARM)
                .set("param1", first)
                .set("param2", first == 0 ? 21_196 : 0));
        sender.flush();
        ByteBuffer bytes = ByteBuffer.allocate(4096);
        wire.far().receive(bytes);
        return bytes.flip();
    }

    private long answerTo(ByteBuffer packet) {
        rig.link.wire().send(packet.duplicate());
        return rig.await("COMMAND_ACK", ack -> ack.whole("result") != 5).whole("result");
    }

    @Test
    void anArmThatComesAgainOrLateDoesNotUndoADisarm() throws Exception {
        MemoryWire wire = new MemoryWire();
        Link sender = new Link(wire);
        List<ByteBuffer> packets =
                Stream.of(1, 1, 0, 1).map(first -> packet(sender, wire, first)).toList();
        repeat(() -> {}, rig.status::mayArm);
        assertThat(answerTo(packets.get(0))).isEqualTo(ACCEPTED);
        assertThat(answerTo(packets.get(0))).as("again, while it is armed").isEqualTo(ACCEPTED);
        assertThat(answerTo(packets.get(2))).isEqualTo(ACCEPTED);
        assertThat(answerTo(packets.get(1))).as("overtaken by the disarm").isEqualTo(NOT_NOW);
        rig.skippedNanos = 10_000_000_000L;
        assertThat(answerTo(packets.get(0))).as("again, much later").isEqualTo(NOT_NOW);
        assertThat(rig.status.mode()).isEqualTo(Mode.DISARMED);
        assertThat(answerTo(packets.get(3))).as("a new order").isEqualTo(ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource({"switch: auto, 1, 2", "switch: manual, 0, 1", "switch: stop, 0, 3", "roll: 0.5, 0, 0"})
    void theVehiclesOwnSticksWinUnlessTheyRestAtAuto(String move, float throttle, float position) throws Exception {
        rig.close();
        rig = new StationRig(
                StationServiceTest.ROVER,
                folder,
                "sensors.sticks=sticks",
                "sim.sensors.sticks.script=[{at: 0, " + move + "}]");
        long start = rig.status.ticks();
        repeat(
                () -> manualControl(1, 0, 0, 1000, 0),
                () -> rig.status.ticks() > start + 10 && signal("sticks.throttle") == throttle);
        assertThat(signal("sticks.switch")).isEqualTo(position);
    }

    @Test
    void theyDoNotHideTheLossOfTheVehiclesOwn() throws Exception {
        rig.close();
        rig = new StationRig(
                StationServiceTest.ROVER,
                folder,
                "sensors.sticks=sticks",
                "sim.faults={kind: off, of: sticks, from: 200ms}");
        int[] inARow = {0};
        repeat(
                () -> manualControl(1, 0, 0, 0, 0),
                () -> (inARow[0] = Fault.STICKS_LOST.among(rig.status.faults()) ? inARow[0] + 1 : 0) > 20);
    }
}
