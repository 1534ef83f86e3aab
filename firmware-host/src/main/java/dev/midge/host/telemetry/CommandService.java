package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Status;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Mode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers commands. Each may come twice, since its answer may be lost. Only a failed arming allocates. */
final class CommandService {
    private static final MessageType LONG = Dialect.type("COMMAND_LONG");
    private static final MessageType INT = Dialect.type("COMMAND_INT");
    private static final MessageType MODE = Dialect.type("SET_MODE");
    private static final MessageType ACK = Dialect.type("COMMAND_ACK");
    private static final MessageType VERSION = Dialect.type("AUTOPILOT_VERSION");
    private static final MessageType PROTOCOL = Dialect.type("PROTOCOL_VERSION");
    private static final int RETURN = 20,
            LAND = 21,
            SET_MODE = 176,
            PAUSE_OR_CONTINUE = 193,
            START = 300,
            ARM = 400,
            REQUEST_MESSAGE = 512,
            REQUEST_PROTOCOL = 519,
            REQUEST_CAPABILITIES = 520;
    private static final int ACCEPTED = 0, NOT_NOW = 1, DENIED = 2, UNSUPPORTED = 3, FAILED = 4, IN_PROGRESS = 5;
    /** Bits of a base mode, and PX4's main modes, which clients send. */
    private static final int CUSTOM = 1, AUTO_BIT = 4, MANUAL_BIT = 64, PX4_MANUAL = 1, PX4_AUTO = 4;

    private static final int FORCE = 21_196;
    private static final long PROGRESS_EVERY_NANOS = 500_000_000;

    /** Float parameters, COMMAND_INT, MAVLink 2, and parameters as plain values. */
    private static final int ALWAYS_CAPABLE = 2 | 8 | 1 << 13 | 1 << 17;

    /** MISSION_ITEM_INT, fences and rally points. */
    private static final int MISSION_CAPABLE = 4 | 1 << 14 | 1 << 15;

    private final MavlinkSender mavlink;
    private final TelemetrySnapshot snapshot;
    private final Status status;
    private final VehicleCommands commands;
    private final VehicleCommands armings;
    private final Supplier<List<String>> troubles;
    private final @Nullable Navigator navigator;
    private @Nullable Command arming;
    private int armer;

    private long progressDueNanos;

    CommandService(
            MavlinkSender mavlink,
            TelemetrySnapshot snapshot,
            CommandQueue queue,
            Supplier<List<String>> troubles,
            Optional<Navigator> navigator) {
        this.mavlink = mavlink;
        this.snapshot = snapshot;
        this.status = snapshot.status;
        this.troubles = troubles;
        commands = new VehicleCommands(queue, Command.Source.GROUND_STATION);
        armings = new VehicleCommands(queue, Command.Source.GROUND_STATION);
        this.navigator = navigator.orElse(null);
    }

    /** Whether a message is a command for this vehicle. */
    boolean isCommand(Message message) {
        return message.is(MODE)
                ? message.whole("target_system") == mavlink.system
                : (message.is(LONG) || message.is(INT)) && mavlink.addressed(message);
    }

    /** A {@code stale} packet, which came twice or out of order, must not start anything or change who is in control. */
    void take(Message message, boolean stale, long nowNanos) {
        if (message.is(MODE)) {
            acknowledge(
                    MavlinkSender.sender(message),
                    MODE.id(),
                    stale
                            ? refuseStale()
                            : setMode(
                                    (int) message.whole("base_mode"), (int) message.whole("custom_mode") >> 16 & 0xFF));
            return;
        }
        int command = (int) message.whole("command");
        boolean starts = command == START
                || command == SET_MODE
                || ((command == ARM || command == PAUSE_OR_CONTINUE) && message.real("param1") == 1);
        boolean alreadySo = command == ARM && (status.moving() || arming != null);
        acknowledge(
                MavlinkSender.sender(message),
                command,
                stale && starts && !alreadySo ? refuseStale() : obey(command, message, nowNanos));
    }

    private int refuseStale() {
        return refuse(NOT_NOW, "that packet came twice, or late; send it again");
    }

    private int setMode(int base, int main) {
        boolean manual = (base & CUSTOM) != 0 ? main == PX4_MANUAL : (base & (MANUAL_BIT | AUTO_BIT)) == MANUAL_BIT;
        boolean auto = (base & CUSTOM) != 0 ? main == PX4_AUTO : (base & AUTO_BIT) != 0;
        return manual || auto
                ? direct(manual ? Order.MANUAL : Order.AUTO)
                : refuse(DENIED, "its modes are manual and auto");
    }

    /** Tells how an arming goes on, or how it ended. */
    void send(long nowNanos) {
        if (arming != null && arming.answer() != CommandResult.WAITING) {
            CommandResult outcome = arming.answer();
            arming = null;
            boolean armed = outcome == CommandResult.DONE || outcome == CommandResult.ALREADY_ARMED;
            if (!armed) {
                mavlink.say(
                        MavlinkSender.ERROR,
                        "could not arm" + (outcome.words().isEmpty() ? "" : ": " + outcome.words()));
                Stream.concat(status.explain().stream(), troubles.get().stream())
                        .forEach(line -> mavlink.say(MavlinkSender.ERROR, line));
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
            case SET_MODE -> setMode((int) first, (int) message.real("param2"));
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

    /** A vehicle follows its mission as soon as it is armed, unless it is told to hold. */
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
        armer = sender;
        progressDueNanos = nowNanos + PROGRESS_EVERY_NANOS;
        arming = armings.send(navigator == null ? Order.ARM : Order.ARM_HOLDING);
        return IN_PROGRESS;
    }

    private int disarm(boolean forced) {
        if (snapshot.inFlight() && !forced) {
            return refuse(DENIED, "it is under way: land, or force the disarm");
        }
        return direct(Order.DISARM);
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
        CommandResult outcome = commands.ask(order);
        return outcome == CommandResult.DONE
                ? ACCEPTED
                : refuse(
                        outcome == CommandResult.NO_MISSION_SENSOR
                                ? UNSUPPORTED
                                : outcome == CommandResult.NOT_ARMED ? NOT_NOW : FAILED,
                        outcome.words());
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
