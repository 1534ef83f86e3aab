package dev.midge.sim.autopilot;

import dev.midge.actuators.autopilot.Autopilot;
import dev.midge.actuators.autopilot.AutopilotCommands;
import dev.midge.actuators.autopilot.Flavour;
import dev.midge.actuators.autopilot.SetpointTimeout;
import dev.midge.actuators.autopilot.Telemetry;
import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.config.Settings;
import dev.midge.host.mission.Point;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Pose;

/** What the two stand-in autopilots share: the link, telemetry, arming and landing. */
public abstract class SimulatedAutopilot {
    static final long SECOND = 1_000_000_000;
    static final int ACCEPTED = 0, TEMPORARILY_REJECTED = 1, UNSUPPORTED = 3, FAILED = 4;
    static final int QUADROTOR = 2;

    private static final MessageType ACK = Dialect.type("COMMAND_ACK");
    private static final double LANDING_SPEED = 0.7;

    final Link link;
    final Multicopter body;
    final Guidance guidance;
    final Flavour flavour;
    final long readyNanos;
    private final Streams streams;
    private final int system;
    long nowNanos;
    long setpointNanos = Telemetry.NEVER;
    long timeoutNanos;
    int mode;
    boolean armed;
    private long airborneNanos;

    SimulatedAutopilot(Flavour flavour, Settings settings, Multicopter body, Pose pose, Wire wire, int system) {
        this.flavour = flavour;
        this.body = body;
        this.system = system;
        link = new Link(wire);
        guidance = new Guidance(pose, body, settings.find(Multicopter.FENCE).orElse(Double.POSITIVE_INFINITY));
        timeoutNanos = (flavour == Flavour.PX4 ? 1 : 3) * SECOND;
        readyNanos = settings.get(Multicopter.READY_AFTER);
        streams = new Streams(this, pose, flavour == Flavour.PX4);
        // One that starts in the air is being flown by its pilot.
        armed = !body.grounded();
    }

    /** The stand-in that a multicopter's settings ask for. */
    public static SimulatedAutopilot of(
            Settings settings, Multicopter body, Pose pose, Wire wire, int system, Point home, StreamFaults faults) {
        SimulatedAutopilot standIn = settings.get(Multicopter.AUTOPILOT) == Multicopter.Stack.PX4
                ? new Px4(settings, body, pose, wire, system)
                : new ArduCopter(settings, body, pose, wire, system);
        standIn.streams.placeAt(home);
        standIn.streams.suffer(faults);
        return standIn;
    }

    /** Takes in what has arrived. */
    public final void listen(long now) {
        nowNanos = now;
        for (Message message = link.poll(); message != null; message = link.poll()) {
            if (message.is(AutopilotCommands.TYPE)) {
                int command = (int) message.whole("command");
                boolean interval = command == AutopilotCommands.SET_INTERVAL;
                acknowledge(
                        message,
                        interval
                                ? streams.setInterval((int) message.real("param1"), (long) message.real("param2"))
                                        ? ACCEPTED
                                        : FAILED
                                : obey(command, message));
            } else if (!takeTimeout(message)) {
                take(message);
            }
        }
    }

    private boolean takeTimeout(Message message) {
        boolean set = message.is(SetpointTimeout.SET);
        if (!(set || message.is(Autopilot.PARAMETER_REQUEST))
                || !message.text("param_id").equals(flavour.timeoutParameter)) {
            return false;
        }
        timeoutNanos = set ? Math.round(message.real("param_value") * 1e9) : timeoutNanos;
        link.send(draft(Autopilot.PARAMETER)
                .setText("param_id", flavour.timeoutParameter)
                .set("param_value", timeoutNanos / 1e9)
                .set("param_type", 9));
        return true;
    }

    /** Flies for a short time. */
    public final void control(long now, double seconds) {
        nowNanos = now;
        airborneNanos = armed && body.grounded() ? airborneNanos : now;
        if (now - airborneNanos > (mode == flavour.land ? 2 : 10) * SECOND) {
            disarm();
        }
        watchSetpoints();
        guidance.control(armed, seconds);
    }

    /** Sends the telemetry that is due. */
    public final void speak(long now) {
        streams.send(link, now);
        link.flush();
    }

    /** The pilot flips the mode switch. */
    public final void takeOver() {
        enter(pilotMode());
    }

    /** Its {@code custom_mode}. */
    public final int mode() {
        return mode;
    }

    /** Whether its motors run. */
    public final boolean armed() {
        return armed;
    }

    void enter(int newMode) {
        mode = newMode;
        if (mode == flavour.land) {
            guidance.glide(LANDING_SPEED);
        } else {
            guidance.hold(0);
        }
    }

    void disarm() {
        armed = false;
    }

    final Message draft(MessageType type) {
        return link.draft(type, system, Heartbeats.VEHICLE);
    }

    final Message heartbeat(int autopilot, int status) {
        return Heartbeats.draft(link, system, Heartbeats.VEHICLE, QUADROTOR, autopilot, status)
                .set("base_mode", 1 | (armed ? Heartbeats.ARMED : 0))
                .set("custom_mode", mode);
    }

    final void acknowledge(Message command, int result) {
        link.send(draft(ACK)
                .setBits("command", command.whole("command"))
                .set("result", result)
                .set("target_system", command.system())
                .set("target_component", command.component()));
    }

    abstract Message heartbeat();

    abstract int obey(int command, Message message);

    abstract void take(Message message);

    abstract void watchSetpoints();

    abstract int pilotMode();
}
