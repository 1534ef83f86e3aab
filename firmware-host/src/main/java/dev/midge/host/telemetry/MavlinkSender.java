package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;

/** Speaks on a link as the vehicle. Nothing in it allocates. */
final class MavlinkSender {
    /** MAVLink's severities. */
    static final int CRITICAL = 2, ERROR = 3, WARNING = 4, INFO = 6;

    private static final MessageType TEXT = Dialect.type("STATUSTEXT");
    private static final int CHUNK = 50;

    final Link link;
    final int system;
    private int textId;

    MavlinkSender(Link link, int system) {
        this.link = link;
        this.system = system;
    }

    /** Whether a message with a target is for this vehicle. */
    boolean addressed(Message message) {
        long toSystem = message.whole("target_system");
        long toComponent = message.whole("target_component");
        return (toSystem == 0 || toSystem == system) && (toComponent == 0 || toComponent == Heartbeats.VEHICLE);
    }

    /** A message's system and component, as one number. */
    static int sender(Message message) {
        return message.system() << 8 | message.component();
    }

    Message draft(MessageType type) {
        return link.draft(type, system, Heartbeats.VEHICLE);
    }

    /** Starts a message to a {@link #sender}. */
    Message draft(MessageType type, int to) {
        return draft(type).set("target_system", to >> 8).set("target_component", to & 0xFF);
    }

    void send(Message message) {
        link.send(message);
    }

    /** A status text, in ASCII. A long one goes in chunks, of which the last is not full. */
    void say(int severity, String text) {
        boolean chunked = text.length() > CHUNK;
        textId = textId % 0xFFFF + 1;
        for (int from = 0; from == 0 || (chunked && from <= text.length()); from += CHUNK) {
            Message chunk = draft(TEXT)
                    .set("severity", severity)
                    .set("id", chunked ? textId : 0)
                    .set("chunk_seq", Math.floorDiv(from, CHUNK));
            for (int i = from; i < Math.min(from + CHUNK, text.length()); i++) {
                chunk.set("text", i - from, text.charAt(i) < 128 ? text.charAt(i) : '?');
            }
            send(chunk);
        }
    }
}
