package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Status;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Threads;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Answers commands. Each may come twice, since its answer may be lost. Only arming allocates. */
final class CommandService {
    private static final MessageType LONG = Dialect.type("COMMAND_LONG");
    private static final MessageType INT = Dialect.type("COMMAND_INT");
    private static final MessageType ACK = Dialect.type("COMMAND_ACK");
    private static final MessageType VERSION = Dialect.type("AUTOPILOT_VERSION");
    private static final MessageType PROTOCOL = Dialect.type("PROTOCOL_VERSION");
    private static final int RETURN = 20,
            LAND = 21,
            PAUSE_OR_CONTINUE = 193,
            START = 300,
            ARM = 400,
            REQUEST_MESSAGE = 512,
            REQUEST_PROTOCOL = 519,
            REQUEST_CAPABILITIES = 520;
    private static final int ACCEPTED = 0, NOT_NOW = 1, DENIED = 2, UNSUPPORTED = 3, FAILED = 4, IN_PROGRESS = 5;
    private static final int FORCE = 21_196;
    private static final long PROGRESS_EVERY_NANOS = 500_000_000;

    /** Float parameters, COMMAND_INT, MAVLink 2, and parameters as plain values. */
    private static final int ALWAYS_CAPABLE = 2 | 8 | 1 << 13 | 1 << 17;

    /** MISSION_ITEM_INT, fences and rally points. */
    private static final int MISSION_CAPABLE = 4 | 1 << 14 | 1 << 15;

    private final MavlinkSender mavlink;
    private final TelemetrySnapshot snapshot;
    private final Status status;
    private final VehicleCommands helm;
    private final @Nullable Navigator navigator;
    private @Nullable CompletableFuture<List<String>> arming;
    private int armer;
    private boolean heldForArming;
    private long progressDueNanos;

    CommandService(
            MavlinkSender mavlink, TelemetrySnapshot snapshot, VehicleCommands helm, Optional<Navigator> navigator) {
        this.mavlink = mavlink;
        this.snapshot = snapshot;
        this.status = snapshot.status;
        this.helm = helm;
        this.navigator = navigator.orElse(null);
    }

    void take(Message message, long nowNanos) {
        if ((message.is(LONG) || message.is(INT)) && mavlink.addressed(message)) {
            int command = (int) message.whole("command");
            acknowledge(MavlinkSender.sender(message), command, obey(command, message, nowNanos));
        }
    }

    /** Tells how an arming goes on, or how it ended. */
    void send(long nowNanos) {
        if (arming != null && arming.isDone()) {
            List<String> outcome = arming.join();
            arming = null;
            boolean armed = status.moving();
            if (!armed) {
                mavlink.say(MavlinkSender.ERROR, "could not arm");
                outcome.forEach(line -> mavlink.say(MavlinkSender.ERROR, line.strip()));
                releaseHold();
            }
            acknowledge(armer, ARM, armed ? ACCEPTED : FAILED);
        } else if (arming != null && nowNanos >= progressDueNanos) {
            progressDueNanos = nowNanos + PROGRESS_EVERY_NANOS;
            acknowledge(armer, ARM, IN_PROGRESS);
        }
    }

    private int obey(int command, Message message, long nowNanos) {
        float first = message.real("param1");
        return switch (command) {
            case ARM ->
                first == 1
                        ? arm(MavlinkSender.sender(message), nowNanos)
                        : first == 0 ? disarm(message.real("param2") == FORCE) : DENIED;
            case START -> start(first, message.real("param2"));
            case PAUSE_OR_CONTINUE -> first == 0 ? direct(Order.HOLD) : first == 1 ? direct(Order.RESUME) : DENIED;
            case RETURN -> direct(Order.RETURN);
            case LAND ->
                located(message)
                        ? refuse(DENIED, "it lands where it is; put a place in a mission")
                        : direct(Order.LAND);
            case REQUEST_MESSAGE -> describe((int) first);
            case REQUEST_CAPABILITIES -> describe(VERSION.id());
            case REQUEST_PROTOCOL -> describe(PROTOCOL.id());
            default -> UNSUPPORTED;
        };
    }

    /** A vehicle follows its mission as soon as it is armed, so it is first told to hold. */
    private int arm(int sender, long nowNanos) {
        if (status.moving()) {
            return ACCEPTED;
        }
        if (arming != null) {
            return IN_PROGRESS;
        }
        if (status.mode() == Mode.STOPPED) {
            return refuse(NOT_NOW, "it is stopped; disarm it first");
        }
        // In this order, a disarm from elsewhere that undoes the hold also calls the arming off.
        if (!helm.prepareArming()) {
            return refuse(NOT_NOW, "it is not waiting to be armed");
        }
        heldForArming = navigator != null && status.task() == Action.WARN;
        if (navigator != null && !helm.direct(Order.HOLD)) {
            helm.disarm();
            return refuse(NOT_NOW, "the loop is stalled, or another order came");
        }
        armer = sender;
        progressDueNanos = nowNanos + PROGRESS_EVERY_NANOS;
        arming = CompletableFuture.supplyAsync(
                helm::completeArming, work -> Threads.start("midge-station-arming", work));
        return IN_PROGRESS;
    }

    /** An arming that failed leaves the vehicle as it found it. */
    private void releaseHold() {
        if (heldForArming && status.mode() == Mode.DISARMED) {
            helm.direct(Order.RESUME);
        }
    }

    private int disarm(boolean forced) {
        if (snapshot.inFlight() && !forced) {
            return refuse(DENIED, "it is under way: land, or force the disarm");
        }
        return helm.disarm() ? ACCEPTED : FAILED;
    }

    private int start(float firstItem, float lastItem) {
        int items = navigator == null ? 0 : navigator.mission().items().size();
        if (navigator == null || items == 0) {
            return refuse(FAILED, "there is no mission to start");
        }
        if (firstItem > 0 || (lastItem > 0 && lastItem < items - 1)) {
            return refuse(DENIED, "a mission is flown whole, from its first item");
        }
        return status.moving() && navigator.finished()
                ? refuse(FAILED, "it has finished; disarm and arm to fly again")
                : direct(Order.RESUME);
    }

    private int direct(Order order) {
        if (navigator == null) {
            return refuse(UNSUPPORTED, "this vehicle has no sensor of type mission");
        }
        if (!status.moving()) {
            return refuse(NOT_NOW, "it is not armed");
        }
        return helm.direct(order) ? ACCEPTED : refuse(FAILED, "a failsafe overrules that, or the loop is stalled");
    }

    /** Zeros, NaN and the largest integer all mean "here". */
    private static boolean located(Message message) {
        boolean whole = message.is(INT);
        float x = Math.abs(message.real(whole ? "x" : "param5"));
        float y = Math.abs(message.real(whole ? "y" : "param6"));
        return (x > 0 && x < (float) Integer.MAX_VALUE) || (y > 0 && y < (float) Integer.MAX_VALUE);
    }

    private int describe(int messageId) {
        if (messageId == VERSION.id()) {
            mavlink.send(mavlink.draft(VERSION)
                    .set("capabilities", ALWAYS_CAPABLE | (navigator == null ? 0 : MISSION_CAPABLE)));
        } else if (messageId == PROTOCOL.id()) {
            mavlink.send(mavlink.draft(PROTOCOL)
                    .set("version", 200)
                    .set("min_version", 100)
                    .set("max_version", 200));
        } else {
            return DENIED;
        }
        return ACCEPTED;
    }

    private int refuse(int result, String why) {
        mavlink.say(MavlinkSender.ERROR, why);
        return result;
    }

    private void acknowledge(int to, int command, int result) {
        mavlink.send(mavlink.draft(ACK, to)
                .set("command", command)
                .set("result", result)
                .set("progress", result == IN_PROGRESS ? 255 : 0));
    }
}
