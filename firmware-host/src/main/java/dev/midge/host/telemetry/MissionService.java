package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.safety.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** MAVLink's mission protocol. A download keeps no state and allocates nothing; an upload counts only once it is whole. */
final class MissionService {
    private static final MessageType LIST = Dialect.type("MISSION_REQUEST_LIST");
    private static final MessageType COUNT = Dialect.type("MISSION_COUNT");
    private static final MessageType REQUEST = Dialect.type("MISSION_REQUEST_INT");
    private static final MessageType OLD_REQUEST = Dialect.type("MISSION_REQUEST");
    private static final MessageType CLEAR = Dialect.type("MISSION_CLEAR_ALL");
    private static final MessageType PARTIAL = Dialect.type("MISSION_WRITE_PARTIAL_LIST");
    private static final MessageType SET_CURRENT = Dialect.type("MISSION_SET_CURRENT");
    private static final MessageType ACK = Dialect.type("MISSION_ACK");
    private static final int ACCEPTED = 0,
            ERROR = 1,
            UNSUPPORTED = 3,
            NO_SPACE = 4,
            INVALID = 5,
            BAD_SEQUENCE = 13,
            DENIED = 14,
            CANCELLED = 15;
    private static final long ASK_EVERY_NANOS = 250_000_000;
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    /** An upload, which is kept after its end to repeat a lost answer. */
    private static final class Upload {
        final int sender;
        final int type;
        final int count;
        final List<Item> items = new ArrayList<>();
        long advancedNanos;
        long askedNanos;
        boolean open = true;
        int result;

        Upload(int sender, int type, int count) {
            this.sender = sender;
            this.type = type;
            this.count = count;
        }
    }

    private final MavlinkSender mavlink;
    private final TelemetrySnapshot snapshot;
    private final VehicleCommands commands;
    private final @Nullable MissionStore store;
    private @Nullable Upload upload;

    MissionService(
            MavlinkSender mavlink, TelemetrySnapshot snapshot, VehicleCommands commands, Optional<MissionStore> store) {
        this.mavlink = mavlink;
        this.snapshot = snapshot;
        this.commands = commands;
        this.store = store.orElse(null);
    }

    void take(Message message, long nowNanos) {
        if (message.is(SET_CURRENT) && mavlink.addressed(message)) {
            mavlink.say(MavlinkSender.ERROR, "a mission is flown whole, from its first item");
        }
        boolean item = message.is(MissionItems.WHOLE) || message.is(MissionItems.FLOATING);
        boolean request = message.is(REQUEST) || message.is(OLD_REQUEST);
        boolean other =
                message.is(LIST) || message.is(COUNT) || message.is(CLEAR) || message.is(PARTIAL) || message.is(ACK);
        if (!(item || request || other) || !mavlink.addressed(message)) {
            return;
        }
        int sender = MavlinkSender.sender(message);
        int type = (int) message.whole("mission_type");
        if (item || message.is(ACK)) {
            if (upload != null && upload.sender == sender && upload.type == type) {
                goOn(upload, message, nowNanos);
            }
        } else if (message.is(PARTIAL)
                || (type >= MissionStore.LISTS.size() && !(type == MissionStore.ALL && message.is(CLEAR)))) {
            acknowledge(sender, type, UNSUPPORTED);
        } else if (message.is(LIST)) {
            mavlink.send(
                    mavlink.draft(COUNT, sender).set("count", list(type).size()).set("mission_type", type));
        } else if (request) {
            give(sender, type, (int) message.whole("seq"));
        } else {
            begin(new Upload(sender, type, message.is(CLEAR) ? 0 : (int) message.whole("count")), nowNanos);
        }
    }

    /** Asks again for an item that has not come, or gives up. */
    void send(long nowNanos) {
        if (upload != null && upload.open && nowNanos - upload.advancedNanos > PATIENCE_NANOS) {
            mavlink.say(MavlinkSender.ERROR, "the upload broke off; nothing has changed");
            end(upload, CANCELLED);
        } else if (upload != null && upload.open && nowNanos - upload.askedNanos >= ASK_EVERY_NANOS) {
            ask(upload, nowNanos);
        }
    }

    private List<Item> list(int type) {
        return store == null ? List.of() : store.list(type);
    }

    private void give(int to, int type, int index) {
        if (index < list(type).size()) {
            mavlink.send(MissionItems.write(list(type).get(index), mavlink.draft(MissionItems.WHOLE, to))
                    .set("seq", index)
                    .set("mission_type", type));
        } else {
            acknowledge(to, type, BAD_SEQUENCE);
        }
    }

    private void begin(Upload next, long nowNanos) {
        if (upload != null && upload.open && upload.sender != next.sender) {
            mavlink.say(MavlinkSender.ERROR, "another station is uploading");
            acknowledge(next.sender, next.type, DENIED);
            return;
        }
        upload = next;
        if (next.count > Mission.MOST_ITEMS) {
            mavlink.say(MavlinkSender.ERROR, "the limit is " + Mission.MOST_ITEMS + " items");
            end(next, NO_SPACE);
        } else if (store == null && next.count > 0) {
            mavlink.say(MavlinkSender.ERROR, "this vehicle has no sensor of type mission");
            end(next, UNSUPPORTED);
        } else {
            advance(next, nowNanos);
        }
    }

    private void goOn(Upload going, Message message, long nowNanos) {
        if (message.is(ACK)) {
            // The station calls it off. Its ACCEPTED ends a download, and may come late.
            if (going.open && message.whole("type") != ACCEPTED) {
                going.open = false;
                going.result = CANCELLED;
            }
        } else if (!going.open && message.whole("seq") == going.count - 1) {
            acknowledge(going.sender, going.type, going.result);
        } else if (going.open && message.whole("seq") == going.items.size()) {
            going.items.add(MissionItems.read(message));
            advance(going, nowNanos);
        }
    }

    private void advance(Upload going, long nowNanos) {
        going.advancedNanos = nowNanos;
        if (going.items.size() < going.count) {
            ask(going, nowNanos);
        } else {
            end(going, store == null ? ACCEPTED : replace(store, going));
        }
    }

    private void ask(Upload going, long nowNanos) {
        going.askedNanos = nowNanos;
        mavlink.send(mavlink.draft(REQUEST, going.sender)
                .set("seq", going.items.size())
                .set("mission_type", going.type));
    }

    private int replace(MissionStore kept, Upload whole) {
        int failure = INVALID;
        try {
            Mission mission = kept.checked(whole.type, whole.items, snapshot.home());
            failure = ERROR;
            kept.keep(mission);
            // Any change starts the mission anew, and that must not happen unasked.
            if (snapshot.status.moving() && snapshot.status.task() == Action.WARN) {
                commands.ask(Order.HOLD);
                mavlink.say(MavlinkSender.WARNING, "the plan has changed: holding until mission start");
            }
            kept.load(mission).forEach(warning -> mavlink.say(MavlinkSender.WARNING, warning));
            return ACCEPTED;
        } catch (BadInputException refusal) {
            mavlink.say(MavlinkSender.ERROR, "the upload is refused; nothing has changed");
            refusal.problems().forEach(problem -> mavlink.say(MavlinkSender.ERROR, problem));
            return failure;
        }
    }

    private void end(Upload going, int result) {
        going.open = false;
        going.result = result;
        going.items.clear();
        acknowledge(going.sender, going.type, result);
    }

    private void acknowledge(int to, int type, int result) {
        mavlink.send(mavlink.draft(ACK, to).set("type", result).set("mission_type", type));
    }
}
