package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import java.util.function.Consumer;

/**
 * Sees to it that an autopilot soon stops by itself when setpoints cease. If midge is killed, nothing else can stop it.
 * A time-out that is too long is shortened, and counts only once the autopilot has reported the new value.
 */
public final class SetpointTimeout {
    /** The message that sets a parameter. */
    public static final MessageType SET = Dialect.type("PARAM_SET");

    /** How a refusal ends that need not keep anyone from trying to arm. */
    public static final String MENDABLE = "; arming tries to set that";

    /** ArduPilot's default, and the fixed time-out of its Rover and Plane. */
    private static final float USUAL_SECONDS = 3;

    private static final int FLOAT = 9;

    /** An autopilot that is heard, but leaves so many requests unanswered, lacks the parameter. */
    private static final int MOST_UNANSWERED = 30;

    private final String name;
    private final float limitSeconds;
    private final Link link;
    private final int system;
    private final Consumer<String> notes;
    private float seconds = Float.NaN;
    private int unanswered;
    private String refusal = "";

    SetpointTimeout(Flavour flavour, float limitSeconds, Link link, int system, Consumer<String> notes) {
        this.limitSeconds = limitSeconds;
        this.link = link;
        this.system = system;
        this.notes = notes;
        name = limitSeconds >= USUAL_SECONDS ? "" : flavour.timeoutParameter;
        if (!name.isEmpty()) {
            refusal = "it has not reported " + name + " yet";
        } else if (limitSeconds < USUAL_SECONDS) {
            notes.accept("autopilot: if midge is killed, " + flavour + " goes on for 3 s; that cannot be shortened");
        }
    }

    /** Why it is not known to stop in time, or "". */
    String refusal() {
        return refusal;
    }

    void take(Message message) {
        if (!refusal.isEmpty()
                && message.is(Autopilot.PARAMETER)
                && message.text("param_id").equals(name)) {
            float before = seconds;
            seconds = message.real("param_value");
            // To ArduPilot, an RC_OVERRIDE_TIME below 0 means never.
            refusal = seconds > 0 && seconds <= limitSeconds
                    ? ""
                    : name + " is " + seconds + " s, and must be at most " + limitSeconds + MENDABLE;
            if (refusal.isEmpty() && !Float.isNaN(before)) {
                notes.accept("autopilot: " + name + " was " + before + " s, and is now " + seconds
                        + " s, so that it stops if midge is killed");
            }
        }
    }

    /** Asks for the value, or for a shorter one; but until someone wants to arm it only {@code reads}. */
    void request(boolean reads) {
        if (!refusal.isEmpty() && Float.isNaN(seconds) && ++unanswered > MOST_UNANSWERED) {
            refusal = "";
            notes.accept("autopilot: it has no " + name + ", so if midge is killed it may go on for 3 s or more");
        }
        if (!refusal.isEmpty()) {
            boolean read = Float.isNaN(seconds) || reads;
            Message message = link.draft(read ? Autopilot.PARAMETER_REQUEST : SET, system, Heartbeats.COMPANION)
                    .set("target_system", system)
                    .set("target_component", Heartbeats.VEHICLE)
                    .setText("param_id", name);
            link.send(
                    read
                            ? message.set("param_index", -1)
                            : message.set("param_value", limitSeconds / 2).set("param_type", FLOAT));
        }
    }
}
