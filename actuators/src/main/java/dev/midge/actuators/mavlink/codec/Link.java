package dev.midge.actuators.mavlink.codec;

import dev.midge.actuators.mavlink.transport.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** MAVLink over a wire, for one thread at a time. It reads both versions, and neither way blocks or allocates. */
public final class Link implements AutoCloseable {
    /** Hears of every frame, in both directions. */
    @FunctionalInterface
    public interface Tap {
        /** The frame's bytes, in place. */
        void passed(byte[] bytes, int at, int length);
    }

    private static final int SENDERS = 1 << 16;

    private final Wire wire;
    private final @Nullable Signing signing;
    private final boolean version1;
    private final Parser parser = new Parser(this::found);
    private final Message incoming = new Message();
    private final Message outgoing = new Message();
    private final ByteBuffer batch = ByteBuffer.allocate(Wire.MOST_SENT).order(ByteOrder.LITTLE_ENDIAN);

    /** By system and component: the next sequence number to send, and one more than the last that was received. */
    private final byte[] sendSequences = new byte[SENDERS];

    private final short[] receiveSequences = new short[SENDERS];
    private Tap tap = (bytes, at, length) -> {};
    private int sequence;
    private long received;
    private long lost;
    private long rejected;

    /** With a key, it signs all that it sends and accepts nothing else. */
    public Link(Wire wire, Optional<Signing> signing, boolean version1) {
        this.wire = wire;
        this.signing = signing.orElse(null);
        this.version1 = version1;
    }

    /** Unsigned MAVLink 2. */
    public Link(Wire wire) {
        this(wire, Optional.empty(), false);
    }

    /** Sets who hears of every frame. */
    public void tap(Tap newTap) {
        tap = newTap;
    }

    /** What carries it. */
    public Wire wire() {
        return wire;
    }

    /** The next message that has arrived, valid until the next call. */
    public @Nullable Message poll() {
        while (!parser.next(incoming)) {
            if (!parser.fill(wire)) {
                return null;
            }
        }
        return incoming;
    }

    /** The sequence number of that message. */
    public int sequence() {
        return sequence;
    }

    /** Starts a message, to be filled in and passed to {@link #send}. */
    public Message draft(MessageType type, int system, int component) {
        return outgoing.start(type, system, component);
    }

    /** Queues a message until {@link #flush}. */
    public void send(Message message) {
        byte[] payload = message.payload().array();
        int length = message.type().length(version1);
        while (!version1 && length > 1 && payload[length - 1] == 0) {
            length--;
        }
        if (batch.remaining() < 12 + length + (signing == null ? 0 : Frames.SIGNATURE_BYTES)) {
            flush();
        }
        int start = batch.position();
        batch.put(version1 ? Frames.MAGIC_1 : Frames.MAGIC_2).put((byte) length);
        if (!version1) {
            batch.putShort((short) (signing == null ? 0 : Frames.SIGNED));
        }
        batch.put(sendSequences[message.system() << 8 | message.component()]++)
                .put((byte) message.system())
                .put((byte) message.component());
        batch.put((byte) message.id());
        if (!version1) {
            batch.putShort((short) (message.id() >> 8));
        }
        batch.put(payload, 0, length);
        batch.putShort((short)
                Frames.crc(Frames.crc(batch.array(), start + 1, batch.position()), Dialect.crcExtra(message.id())));
        if (signing != null) {
            signing.sign(batch, start);
        }
        tap.passed(batch.array(), start, batch.position() - start);
    }

    /** Sends what is queued, as one datagram where it fits. */
    public void flush() {
        if (batch.position() > 0) {
            wire.send(batch.flip());
            batch.clear();
        }
    }

    private boolean found(byte[] bytes, int at, int length, boolean known) {
        if (signing != null && !signing.accepts(bytes, at, length)) {
            rejected++;
            return false;
        }
        tap.passed(bytes, at, length);
        int sequenceAt = Frames.sequenceAt(bytes, at);
        sequence = bytes[sequenceAt] & 0xFF;
        int sender = (bytes[sequenceAt + 1] & 0xFF) << 8 | (bytes[sequenceAt + 2] & 0xFF);
        int gap = (bytes[sequenceAt] - receiveSequences[sender]) & 0xFF;
        // A gap of more than half the range is a repeat, or a sender that has started again.
        lost += receiveSequences[sender] != 0 && gap < 128 ? gap : 0;
        receiveSequences[sender] = (short) ((bytes[sequenceAt] & 0xFF) + 1);
        received++;
        return true;
    }

    /** How many frames never arrived, going by their sequence numbers. */
    public long lost() {
        return lost;
    }

    /** How many frames lacked a good, fresh signature. */
    public long rejected() {
        return rejected;
    }

    /** The counts, in words. */
    @Override
    public String toString() {
        return received + " messages received, " + lost + " lost, " + parser.unknown() + " unknown, "
                + parser.noiseBytes() + " bytes of noise"
                + (signing == null ? "" : ", " + rejected + " without a good signature");
    }

    @Override
    public void close() {
        flush();
        wire.close();
    }
}
