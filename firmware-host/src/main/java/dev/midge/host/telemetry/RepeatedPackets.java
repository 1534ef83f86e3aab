package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Message;
import java.util.Arrays;

/** Finds packets that a network has delivered twice or out of order. A station's own retry has a new sequence number. */
final class RepeatedPackets {
    /** For so long a packet is remembered, and for so long its sender's sequence. After that the sender may have started anew. */
    private static final long PACKET_NANOS = 30_000_000_000L, SEQUENCE_NANOS = 2_000_000_000;

    private final long[] packets = new long[32];
    private final long[] packetNanos = new long[packets.length];
    private int count;
    private int sender = -1;
    private int newest;
    private long newestNanos;

    /** Takes every message. Returns whether a newer one from its sender has come just before it. */
    boolean overtaken(Message message, int sequence, long nowNanos) {
        boolean late = MavlinkSender.sender(message) == sender
                && nowNanos - newestNanos < SEQUENCE_NANOS
                && (byte) (sequence - newest) < 0;
        sender = MavlinkSender.sender(message);
        newest = sequence;
        newestNanos = nowNanos;
        return late;
    }

    /** Takes a command. Returns whether that very packet has come before. */
    boolean repeated(Message message, int sequence, long nowNanos) {
        long packet = (long) Arrays.hashCode(message.payload().array()) << 32
                | (long) MavlinkSender.sender(message) << 8
                | sequence;
        for (int i = 0; i < Math.min(count, packets.length); i++) {
            if (packets[i] == packet && nowNanos - packetNanos[i] < PACKET_NANOS) {
                return true;
            }
        }
        packets[count % packets.length] = packet;
        packetNanos[count++ % packets.length] = nowNanos;
        return false;
    }
}
