package dev.midge.sim.autopilot;

import dev.midge.actuators.autopilot.Autopilot;
import dev.midge.actuators.autopilot.AutopilotCommands;
import dev.midge.actuators.autopilot.Flavour;
import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.config.Settings;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Pose;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Behaves as ArduCopter 4.7 did in captures. */
final class ArduCopter extends SimulatedAutopilot {
    private static final int LOITER = 5;

    ArduCopter(Settings settings, Multicopter body, Pose pose, Wire wire, int system) {
        super(Flavour.ARDUCOPTER, settings, body, pose, wire, system);
        enter(armed ? LOITER : 0);
        wire.send(ByteBuffer.wrap("\n\nInit ArduCopter\n\n".getBytes(StandardCharsets.US_ASCII)));
    }

    @Override
    Message heartbeat() {
        return heartbeat(3, body.grounded() ? Heartbeats.STANDBY : Heartbeats.ACTIVE);
    }

    @Override
    int obey(int command, Message message) {
        return switch (command) {
            case AutopilotCommands.SET_MODE -> {
                enter((int) message.real("param2"));
                yield ACCEPTED;
            }
            case AutopilotCommands.ARM -> arm(message.real("param1") == 1);
            case AutopilotCommands.TAKE_OFF -> {
                if (!armed || mode != flavour.guided || !body.grounded()) {
                    yield FAILED;
                }
                guidance.hold(message.real("param7"));
                yield ACCEPTED;
            }
            default -> UNSUPPORTED;
        };
    }

    private int arm(boolean on) {
        if (on && nowNanos < readyNanos) {
            link.send(draft(Autopilot.TEXT).set("severity", 2).setText("text", "Arm: Need Position Estimate"));
            return FAILED;
        }
        if (!body.grounded() || (on && (mode == flavour.land || mode == flavour.hold))) {
            return FAILED;
        }
        armed = on;
        return ACCEPTED;
    }

    /** On the ground setpoints do nothing. One ignored axis drops its whole group, and with nothing left it hovers. */
    @Override
    void take(Message message) {
        if (!message.is(SetpointSender.LOCAL_TARGET) || mode != flavour.guided || body.grounded()) {
            return;
        }
        long mask = message.whole("type_mask");
        long frame = message.whole("coordinate_frame");
        setpointNanos = nowNanos;
        boolean wholeGroup = (mask & SetpointSender.POSITION) == 0 || (mask & SetpointSender.VELOCITY) == 0;
        if (wholeGroup && (frame == SetpointSender.LOCAL_FRAME || (frame >= 7 && frame <= 9))) {
            guidance.follow(message, true);
        } else {
            guidance.glide(0);
        }
    }

    /** It keeps its last velocity until its time-out, then stops, and says nothing. */
    @Override
    void watchSetpoints() {
        if (mode == flavour.guided && guidance.onVelocity() && nowNanos - setpointNanos > timeoutNanos) {
            guidance.glide(0);
        }
    }

    @Override
    int pilotMode() {
        return LOITER;
    }
}
