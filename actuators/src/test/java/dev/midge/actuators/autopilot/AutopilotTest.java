package dev.midge.actuators.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.MemoryWire;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a scripted autopilot that obeys each command at once, unless a test says otherwise. */
class AutopilotTest {
    private final MemoryWire wire = new MemoryWire();
    private final Link far = new Link(wire.far());
    private final float[] setpoints = new float[Setpoint.values().length];
    private final List<String> notes = new ArrayList<>();

    /** What the companion has sent, but for heartbeats and requests: one line for each run of equal messages. */
    private final List<String> sent = new ArrayList<>();

    private final Set<String> heartbeats = new HashSet<>();
    private Autopilot bridge;
    private long now;
    private int stack = 3;
    private int type = 2;
    private int mode;
    private boolean armed;
    private float down;
    private boolean obedient = true;
    private boolean audible = true;
    private int lossAction;
    private float timeout = 3;
    private float guidedTimeout = 3;
    private boolean keepsTimeout;
    private String timeoutName = "GUID_TIMEOUT";

    private void start(String used) {
        Set<Setpoint> set =
                EnumSet.copyOf(Stream.of(used.split(" ")).map(Setpoint::valueOf).toList());
        bridge = new Autopilot(new Link(wire), new Autopilot.Wishes(1, set, Set.of(), 5, true, timeout), notes::add);
    }

    private void run(double seconds, boolean wanted) {
        for (int tick = 0; tick < seconds * 50; tick++, now += 20_000_000) {
            if (audible && now % 200_000_000 == 0) {
                far.send(Heartbeats.draft(far, 1, 1, type, stack, 4)
                        .set("custom_mode", mode)
                        .set("base_mode", armed ? 128 : 0));
                far.send(Heartbeats.draft(far, 1, 154, 26, 8, 4));
                far.send(far.draft(Reading.POSITION.type, 1, 1).set("z", down));
                far.send(far.draft(Telemetry.LANDED_STATE, 1, 1).set("landed_state", down < 0 ? 2 : 1));
            }
            far.flush();
            bridge.receive(now);
            bridge.send(wanted, setpoints);
            for (Message message = far.poll(); message != null; message = far.poll()) {
                String line = hear(message);
                if (!line.isEmpty()
                        && (sent.isEmpty() || !sent.get(sent.size() - 1).equals(line))) {
                    sent.add(line);
                }
            }
        }
    }

    private String hear(Message message) {
        if (message.is(Heartbeats.TYPE)) {
            heartbeats.add(message.system() + "/" + message.component() + " type " + message.whole("type"));
        } else if ((message.is(Autopilot.PARAMETER_REQUEST) || message.is(SetpointTimeout.SET))
                && message.text("param_id").equals("GUID_TIMEOUT")) {
            guidedTimeout =
                    message.is(SetpointTimeout.SET) && !keepsTimeout ? message.real("param_value") : guidedTimeout;
            far.send(far.draft(Autopilot.PARAMETER, 1, 1)
                    .setText("param_id", timeoutName)
                    .set("param_value", guidedTimeout));
        } else if (message.is(Autopilot.PARAMETER_REQUEST)) {
            far.send(far.draft(Autopilot.PARAMETER, 1, 1)
                    .setText("param_id", message.text("param_id"))
                    .setBits("param_value", lossAction));
        } else if (message.is(SetpointSender.LOCAL_TARGET)) {
            down = stack == 12 && armed && message.real("z") < 0 ? message.real("z") : down;
            return "frame %d mask %04X v %s %s"
                    .formatted(
                            message.whole("coordinate_frame"),
                            message.whole("type_mask"),
                            message.real("vx"),
                            message.real("vy"));
        } else if (message.is(Dialect.type("RC_CHANNELS_OVERRIDE"))) {
            return "sticks from %d: %d %d"
                    .formatted(message.system(), message.whole("chan2_raw"), message.whole("chan3_raw"));
        } else if (message.is(Dialect.type("SET_ATTITUDE_TARGET"))) {
            return String.format(
                    Locale.ROOT, "attitude mask %02X q1 %.2f", message.whole("type_mask"), message.real("q", 1));
        } else if (message.is(AutopilotCommands.TYPE) && message.whole("command") != AutopilotCommands.SET_INTERVAL) {
            return obey(message, (int) message.whole("command"));
        }
        return "";
    }

    private String obey(Message message, int command) {
        int asked = stack == 12
                ? (int) message.real("param2") << 16 | (int) message.real("param3") << 24
                : (int) message.real("param2");
        if (obedient) {
            mode = command == AutopilotCommands.SET_MODE ? asked : mode;
            armed |= command == AutopilotCommands.ARM;
            down = command == AutopilotCommands.TAKE_OFF || (type == 1 && armed) ? -5 : down;
        }
        return command == AutopilotCommands.SET_MODE
                ? "mode " + Integer.toHexString(asked)
                : "command " + command + " #" + message.whole("confirmation");
    }

    private void fly() {
        start("VELOCITY_NORTH");
        setpoints[Setpoint.VELOCITY_NORTH.ordinal()] = 2;
        run(4, true);
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
        sent.clear();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3  | 2  | VELOCITY_RIGHT   | mode 4; command 400 #0; command 22 #0; frame 8 mask 05C7 v 0.0 -0.25; frame 1 mask 05C7 v 0.0 0.0; mode 11
            3  | 2  | POSITION_NORTH POSITION_EAST POSITION_DOWN YAW | command 22 #0; frame 1 mask 09F8 v 0.0 0.0; frame 1 mask 05C7 v 0.0 0.0; mode 11
            3  | 10 | VELOCITY_FORWARD | mode f; command 400 #0; frame 8 mask 05C7 v -0.25 0.0; frame 1 mask 05C7 v 0.0 0.0; mode 4
            3  | 10 | VELOCITY_NORTH   | mode f; command 400 #0; frame 1 mask 0DE7 v -0.25 0.0; frame 1 mask 05C7 v 0.0 0.0; mode 4
            3  | 1  | ROLL THROTTLE    | mode d; command 400 #0; mode f; attitude mask 86 q1 -0.12; attitude mask C6 q1 0.00; mode c
            3  | 7  | VELOCITY_FORWARD | mode 2; command 400 #0; sticks from 255: 1250 1500; sticks from 255: 1500 1500; mode 3; sticks from 255: 0 0
            12 | 2  | VELOCITY_NORTH POSITION_DOWN | frame 1 mask 05C7 v 0.0 0.0; mode 60000; command 400 #0; frame 1 mask 05F8 v 0.0 0.0; frame 1 mask 05E3 v -0.25 0.0; frame 1 mask 05C7 v 0.0 0.0; mode 3040000
            """)
    void eachVehicleGetsWhatItObeysAndIsStoppedBeforeItHolds(int autopilot, int vehicle, String used, String expected) {
        stack = autopilot;
        type = vehicle;
        mode = 1;
        start(used);
        setpoints[Setpoint.valueOf(used.split(" ")[0]).ordinal()] = -0.25f;
        run(4, true);
        run(2, false);
        assertThat(sent).containsSubsequence(expected.split("; "));
        assertThat(bridge.phase())
                .as("a gimbal's heartbeat, with mode 0, changed nothing")
                .isEqualTo(Phase.HELD);
        assertThat(heartbeats).as("never a ground station's").containsExactly("1/191 type 18");
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, VELOCITY_NORTH VELOCITY_EAST POSITION_DOWN, a mix of positions and velocities",
        "3, 10, VELOCITY_FORWARD VELOCITY_RIGHT, ignore velocity-right",
        "3, 1, VELOCITY_NORTH, ignore velocity-north",
        "3, 7, POSITION_NORTH POSITION_EAST, ignore position-north",
        "12, 1, VELOCITY_NORTH, PX4 multicopters"
    })
    void whatWouldBeIgnoredIsRefusedAndNeverSent(int autopilot, int vehicle, String used, String reason) {
        stack = autopilot;
        type = vehicle;
        start(used);
        run(4, true);
        assertThat(bridge.refusal()).contains(reason);
        assertThat(sent).isEmpty();
    }

    @Test
    void aBlimpsSticksNeedTheOptIn() {
        assertThat(SetpointSender.refusal(Flavour.ARDUBLIMP, Set.of(Setpoint.VELOCITY_FORWARD), false))
                .contains("autopilot.rc-override");
    }

    @Test
    void commandsAreRepeatedUntilTheHeartbeatShowsThem() {
        start("VELOCITY_NORTH");
        mode = 4;
        obedient = false;
        run(2.5, true);
        assertThat(sent).containsExactly("command 400 #0", "command 400 #1", "command 400 #2");
    }

    @Test
    void afterTheAutopilotLandsByItselfNothingMoreIsSentUntilAnOperatorSaysSo() {
        fly();
        mode = 9;
        run(5, true);
        mode = 4;
        run(5, true);
        run(2, false);
        assertThat(sent).isEmpty();
        bridge.permit();
        run(1, true);
        assertThat(sent).as("already in the air, so no take-off").containsExactly("frame 1 mask 05C7 v 2.0 0.0");
    }

    @Test
    void aRestartNeverTakesAVehicleThatIsFlyingEvenAfterItHasLanded() {
        fly();
        start("VELOCITY_NORTH");
        run(5, true);
        armed = false;
        down = 0;
        run(5, true);
        assertThat(sent).isEmpty();
    }

    @Test
    void aPilotsChoiceDuringAnOutageIsNotOverriddenWhenTheLinkReturns() {
        fly();
        audible = false;
        obedient = false;
        run(3, false);
        sent.clear();
        mode = 6;
        audible = true;
        obedient = true;
        run(5, false);
        assertThat(sent).isEmpty();
        assertThat(bridge.phase()).isEqualTo(Phase.YIELDED);
    }

    @Test
    void controlResumesFromOurOwnHoldButNotFromThePilotsMode() {
        fly();
        run(2, false);
        run(1, true);
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
        run(2, false);
        mode = 5;
        run(1, false);
        run(2, true);
        assertThat(mode).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "5, false"})
    void px4sFallBackToPositionIsWarnedOf(int action, boolean warned) {
        stack = 12;
        lossAction = action;
        start("VELOCITY_NORTH");
        run(2, false);
        assertThat(notes.stream().anyMatch(note -> note.contains("COM_OBL_RC_ACT")))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"3, 5", "3, 6", "12, 196608"})
    void withTelemetryCutOneWayThePilotsModeStands(int autopilot, int pilotsMode) {
        stack = autopilot;
        fly();
        audible = false;
        mode = pilotsMode;
        run(6, true);
        assertThat(mode).isEqualTo(pilotsMode);
        assertThat(sent).endsWith("frame 1 mask 05C7 v 0.0 0.0").noneMatch(line -> line.startsWith("mode"));
    }

    @Test
    void aCutLinkIsNotBlamedOnAPilot() {
        fly();
        audible = false;
        run(5, true);
        audible = true;
        sent.clear();
        run(2, true);
        assertThat(sent).isEmpty();
        assertThat(notes).contains(Phase.LOST.words()).doesNotContain(Phase.YIELDED.words());
        bridge.permit();
        run(1, true);
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
    }

    @ParameterizedTest
    @ValueSource(floats = {3, 1.01f, -1})
    void aLongTimeOutIsShortenedOnlyForArming(float found) {
        timeout = 1;
        guidedTimeout = found;
        start("VELOCITY_NORTH");
        run(2, false);
        assertThat(guidedTimeout).isEqualTo(found);
        assertThat(bridge.refusal()).contains("GUID_TIMEOUT is " + found + " s", "at most 1.0");
        bridge.prepare(true);
        run(4, true);
        assertThat(guidedTimeout).isEqualTo(0.5f);
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
        assertThat(notes).anyMatch(note -> note.contains("was " + found + " s, and is now 0.5 s"));
    }

    @Test
    void aShortTimeOutIsLeftAsItIs() {
        timeout = 1;
        guidedTimeout = 0.8f;
        start("VELOCITY_NORTH");
        bridge.prepare(true);
        run(4, true);
        assertThat(guidedTimeout).isEqualTo(0.8f);
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
    }

    @Test
    void anAutopilotThatKeepsItsLongTimeOutIsNeverCommanded() {
        timeout = 1;
        keepsTimeout = true;
        start("VELOCITY_NORTH");
        bridge.prepare(true);
        run(4, true);
        assertThat(sent).isEmpty();
        assertThat(bridge.refusal()).contains("GUID_TIMEOUT is 3.0 s");
    }

    @Test
    void aTimeOutThatIsFixedIsWarnedOf() {
        timeout = 1;
        type = 10;
        fly();
        assertThat(notes).anyMatch(note -> note.contains("ArduPilot Rover goes on for 3 s"));
    }

    @Test
    void anAutopilotWithNoSuchParameterIsWarnedOfAndFlown() {
        timeout = 1;
        timeoutName = "OTHER";
        start("VELOCITY_NORTH");
        run(2, true);
        assertThat(sent).isEmpty();
        run(6, true);
        assertThat(notes).anyMatch(note -> note.contains("it has no GUID_TIMEOUT"));
        assertThat(bridge.phase()).isEqualTo(Phase.FLYING);
    }
}
