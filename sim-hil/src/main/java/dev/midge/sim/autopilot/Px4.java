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

/** Behaves as PX4 1.16 did in captures, with no RC and the default COM_OBL_RC_ACT of 0. */
final class Px4 extends SimulatedAutopilot {
    private static final int POSITION_MODE = 3 << 16;
    private static final int INT32 = 6;
    private static final double FAILSAFE_SINKING = 0.75;

    private boolean failsafe;

    Px4(Settings settings, Multicopter body, Pose pose, Wire wire, int system) {
        super(Flavour.PX4, settings, body, pose, wire, system);
        enter(flavour.hold);
    }

    @Override
    Message heartbeat() {
        return heartbeat(12, failsafe ? Heartbeats.CRITICAL : armed ? Heartbeats.ACTIVE : Heartbeats.STANDBY);
    }

    @Override
    int obey(int command, Message message) {
        if (command == AutopilotCommands.SET_MODE) {
            // It always accepts first, and gives the true result after.
            acknowledge(message, ACCEPTED);
            int wanted = (int) message.real("param2") << 16 | (int) message.real("param3") << 24;
            if (wanted == flavour.guided && armed && !streaming()) {
                return TEMPORARILY_REJECTED;
            }
            enter(wanted);
            return ACCEPTED;
        }
        if (command != AutopilotCommands.ARM) {
            return UNSUPPORTED;
        }
        if (nowNanos < readyNanos || !body.grounded() || (mode == flavour.guided && !streaming())) {
            return TEMPORARILY_REJECTED;
        }
        armed = message.real("param1") == 1;
        return ACCEPTED;
    }

    @Override
    void take(Message message) {
        if (message.is(Autopilot.PARAMETER_REQUEST)
                && message.text("param_id").equals(Autopilot.OFFBOARD_LOSS_ACTION)) {
            link.send(draft(Autopilot.PARAMETER)
                    .setText("param_id", Autopilot.OFFBOARD_LOSS_ACTION)
                    .setBits("param_value", 0)
                    .set("param_type", INT32));
        }
        // Any other frame is dropped, and is no sign of life.
        if (message.is(SetpointSender.LOCAL_TARGET)
                && (message.whole("coordinate_frame") == SetpointSender.LOCAL_FRAME
                        || message.whole("coordinate_frame") == SetpointSender.BODY_FRAME)) {
            setpointNanos = nowNanos;
            if (failsafe) {
                enter(flavour.guided); // by itself, with no command
            }
            if (mode == flavour.guided) {
                guidance.follow(message, false);
            }
        }
    }

    @Override
    void watchSetpoints() {
        if (armed && mode == flavour.guided && !streaming()) {
            enter(POSITION_MODE);
            failsafe = true;
            guidance.glide(FAILSAFE_SINKING);
        }
    }

    @Override
    void enter(int newMode) {
        failsafe = false;
        super.enter(newMode);
    }

    /** After a landing its heartbeat shows offboard again. */
    @Override
    void disarm() {
        super.disarm();
        enter(flavour.guided);
    }

    @Override
    int pilotMode() {
        return POSITION_MODE;
    }

    private boolean streaming() {
        return nowNanos - setpointNanos <= timeoutNanos;
    }
}
