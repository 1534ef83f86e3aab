package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.config.Spelling;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One autopilot, seen from its companion. It is ticked with the time, owns no thread, and allocates only to say something. */
public final class Autopilot {
    /** The parameters that are read. */
    public static final MessageType PARAMETER_REQUEST = Dialect.type("PARAM_REQUEST_READ"),
            PARAMETER = Dialect.type("PARAM_VALUE");

    /** The autopilot's messages for people. */
    public static final MessageType TEXT = Dialect.type("STATUSTEXT");

    /** What PX4 does when setpoints stop. */
    public static final String OFFBOARD_LOSS_ACTION = "COM_OBL_RC_ACT";

    private static final int ONBOARD_CONTROLLER = 18;
    private static final int NO_AUTOPILOT = 8;
    private static final int WARNING = 4;
    private static final long SECOND = 1_000_000_000;
    private static final long SILENCE_NANOS = 3 * SECOND + SECOND / 2;
    private static final int STREAM_HERTZ = 25;
    private static final int STATE_HERTZ = 5;

    /** What midge wants of an autopilot. */
    public record Wishes(
            int system,
            Set<Setpoint> setpoints,
            Set<Reading> readings,
            float takeOffMetres,
            boolean sticksAllowed,
            float timeoutSeconds) {}

    private final Link link;
    private final Wishes wishes;
    private final Reading[] readings;
    private final Consumer<String> notes;
    private final Telemetry told = new Telemetry();
    private final AutopilotCommands commands;
    private final Set<String> said = new HashSet<>();
    private @Nullable Handover handover;
    private @Nullable SetpointTimeout timeout;
    private boolean asked;
    private long askedNanos = Telemetry.NEVER;
    private String refusal = "";
    private Phase reported = Phase.IDLE;
    private long nowNanos;
    private long beatNanos = Telemetry.NEVER;
    private boolean requested;
    private boolean lossActionUnknown;

    /** {@code notes} hears what the operator should know, and must not block. */
    public Autopilot(Link link, Wishes wishes, Consumer<String> notes) {
        this.link = link;
        this.wishes = wishes;
        this.notes = notes;
        readings = Stream.concat(
                        Stream.of(Reading.POSITION), wishes.readings().stream().sorted())
                .distinct()
                .toArray(Reading[]::new);
        commands = new AutopilotCommands(link, wishes.system());
    }

    /** Takes in all that has arrived. */
    public void receive(long now) {
        nowNanos = now;
        for (Message message = link.poll(); message != null; message = link.poll()) {
            if (message.system() == wishes.system() && message.component() == Heartbeats.VEHICLE) {
                told.take(message, now);
                listen(message);
                // Each heartbeat is judged, so that a mode that came and went in one tick is not missed.
                if (message.is(Heartbeats.TYPE)) {
                    observe();
                }
            }
        }
        if (handover != null && silent()) {
            handover.observe(true, now);
        }
    }

    private void observe() {
        if (handover == null && refusal.isEmpty()) {
            identify();
        }
        if (handover != null) {
            handover.observe(false, nowNanos);
        }
    }

    private void identify() {
        Flavour flavour = Flavour.of(told.autopilot, told.vehicleType);
        refusal = flavour == null
                ? "its heartbeat has autopilot " + told.autopilot + " and type " + told.vehicleType
                        + "; midge commands ArduPilot Copter, Rover, Plane and Blimp, and PX4 multicopters"
                : SetpointSender.refusal(flavour, wishes.setpoints(), wishes.sticksAllowed());
        notes.accept("autopilot: " + (refusal.isEmpty() ? flavour : refusal));
        if (flavour != null && refusal.isEmpty()) {
            handover = new Handover(
                    flavour,
                    told,
                    commands,
                    new SetpointSender(flavour, wishes.setpoints(), link, wishes.system()),
                    wishes.takeOffMetres());
            timeout = new SetpointTimeout(flavour, wishes.timeoutSeconds(), link, wishes.system(), notes);
            lossActionUnknown = flavour == Flavour.PX4;
        }
    }

    private void listen(Message message) {
        if (timeout != null) {
            timeout.take(message);
        }
        if (message.is(TEXT) && message.whole("severity") <= WARNING && phase() != Phase.FLYING) {
            String text = "autopilot says " + Spelling.quote(message.text("text"));
            if (said.size() < 100 && said.add(text)) {
                notes.accept(text);
            }
        } else if (lossActionUnknown
                && message.is(PARAMETER)
                && message.text("param_id").equals(OFFBOARD_LOSS_ACTION)) {
            lossActionUnknown = false;
            // PX4 puts an integer's own bits in the float.
            if (message.whole("param_value") == 0) {
                notes.accept(
                        "autopilot: COM_OBL_RC_ACT is 0, so if midge dies and there is no RC, PX4 slides and sinks; set it to 5 (hold)");
            }
        }
    }

    /** Sends what is due. {@code wanted} says that midge is armed and has no fault; the values go by {@link Setpoint}. */
    public void send(boolean wanted, float[] setpoints) {
        if (nowNanos - beatNanos >= SECOND) {
            beatNanos = nowNanos;
            // Never as system 255: that would hide the loss of the real ground station.
            link.send(Heartbeats.draft(
                    link, wishes.system(), Heartbeats.COMPANION, ONBOARD_CONTROLLER, NO_AUTOPILOT, Heartbeats.ACTIVE));
            requestWhatIsMissing();
        }
        if (timeout != null && !silent() && nowNanos - askedNanos >= SECOND / 10) {
            askedNanos = nowNanos;
            timeout.request(!asked);
        }
        if (handover != null) {
            handover.act(wanted && refusal().isEmpty(), setpoints, nowNanos);
        }
        if (phase() != reported) {
            reported = phase();
            notes.accept(reported.words());
        }
        link.flush();
    }

    /** ArduPilot sends nothing unasked, and forgets what was asked when it restarts. */
    private void requestWhatIsMissing() {
        if (handover == null || silent()) {
            requested = false;
            return;
        }
        for (Reading reading : readings) {
            if (!requested || nowNanos - told.stampNanos(reading) > SECOND / 5) {
                commands.request(reading.type, STREAM_HERTZ);
            }
        }
        if (!requested || nowNanos - told.landedStateNanos > SECOND) {
            commands.request(Telemetry.LANDED_STATE, STATE_HERTZ);
            commands.request(Heartbeats.TYPE, STATE_HERTZ);
        }
        if (lossActionUnknown) {
            link.send(link.draft(PARAMETER_REQUEST, wishes.system(), Heartbeats.COMPANION)
                    .set("target_system", wishes.system())
                    .set("target_component", Heartbeats.VEHICLE)
                    .setText("param_id", OFFBOARD_LOSS_ACTION)
                    .set("param_index", -1));
        }
        requested = true;
    }

    /** An operator has said that midge may take the vehicle as it is now. */
    public void permit() {
        if (handover != null) {
            handover.permit();
        }
    }

    /** Someone wants to arm, so midge may now shorten the autopilot's time-out; or no longer does. */
    public void prepare(boolean arming) {
        asked = arming;
    }

    /** How far midge is in command. */
    public Phase phase() {
        return handover == null ? Phase.IDLE : handover.phase();
    }

    /** The latest telemetry. */
    public Telemetry telemetry() {
        return told;
    }

    /** Whether three heartbeats in a row are missing, or none has come yet. */
    public boolean silent() {
        return nowNanos - told.heartbeatNanos > SILENCE_NANOS;
    }

    /** Why this vehicle cannot be commanded with these setpoints, or "". */
    public String refusal() {
        return refusal.isEmpty() && timeout != null ? timeout.refusal() : refusal;
    }
}
