package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.config.Place;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.MissionCommands;

/** Mission items on the wire. There a jump counts the items from 0, and home is no item. */
final class MissionItems {
    static final MessageType WHOLE = Dialect.type("MISSION_ITEM_INT");
    static final MessageType FLOATING = Dialect.type("MISSION_ITEM");

    /** The frame of a command without a position, whose x and y are plain numbers. */
    private static final int NO_FRAME = 2;

    private MissionItems() {}

    static Item read(Message message) {
        int command = (int) message.whole("command");
        int frame = (int) message.whole("frame");
        return new Item(
                command,
                frame,
                message.real("param1") + (command == MissionCommands.JUMP ? 1 : 0),
                message.real("param2"),
                message.real("param3"),
                message.real("param4"),
                coordinate(message, "x", frame),
                coordinate(message, "y", frame),
                message.real("z"),
                message.whole("autocontinue") != 0,
                Place.of("upload"));
    }

    /** Fills in a {@link #WHOLE}, without allocating. */
    static Message write(Item item, Message message) {
        return message.set("command", item.command())
                .set("frame", item.frame())
                .set("param1", item.param1() - (item.command() == MissionCommands.JUMP ? 1 : 0))
                .set("param2", item.param2())
                .set("param3", item.param3())
                .set("param4", item.param4())
                .set("x", Double.isNaN(item.latitude()) ? Integer.MAX_VALUE : item.latitude() * scale(item.frame()))
                .set("y", Double.isNaN(item.longitude()) ? Integer.MAX_VALUE : item.longitude() * scale(item.frame()))
                .set("z", item.altitude())
                .set("autocontinue", item.autoContinue() ? 1 : 0);
    }

    private static double coordinate(Message message, String field, int frame) {
        if (message.is(FLOATING)) {
            return message.real(field);
        }
        return message.whole(field) == Integer.MAX_VALUE ? Double.NaN : (double) message.whole(field) / scale(frame);
    }

    private static double scale(int frame) {
        return frame == NO_FRAME ? 1 : 1e7;
    }
}
