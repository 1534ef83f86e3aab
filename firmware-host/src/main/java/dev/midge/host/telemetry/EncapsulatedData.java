package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.signal.Signal;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A run of bytes in ENCAPSULATED_DATA messages. Each piece says what it belongs to, so pieces may be lost, repeated or
 * out of order.
 *
 * <pre>data:  stream(1)  time in ns(8)  length of the whole(3)  up to 241 bytes</pre>
 */
final class EncapsulatedData {
    static final MessageType TYPE = Dialect.type("ENCAPSULATED_DATA");

    private static final int DATA = TYPE.field("data").offset();
    private static final int HEAD = 12;
    private static final int PIECE = TYPE.field("data").count() - HEAD;

    final byte[] bytes;
    private final boolean[] arrived;
    private long stampNanos = Signal.NEVER;
    private int length;
    private int missing;

    EncapsulatedData(int capacity) {
        bytes = new byte[capacity];
        arrived = new boolean[pieces(capacity)];
    }

    static int pieces(int length) {
        return (length + PIECE - 1) / PIECE;
    }

    static int stream(Message piece) {
        return piece.payload().get(DATA) & 0xFF;
    }

    static void send(Link link, int component, int stream, long stampNanos, byte[] bytes, int length) {
        for (int piece = 0; piece < pieces(length); piece++) {
            Message message = link.draft(TYPE, HilMessages.SYSTEM, component).set("seqnr", piece);
            ByteBuffer payload = message.payload()
                    .put(DATA, (byte) stream)
                    .putLong(DATA + 1, stampNanos)
                    .putInt(DATA + 9, length);
            payload.put(DATA + HEAD, bytes, piece * PIECE, Math.min(PIECE, length - piece * PIECE));
            link.send(message);
        }
    }

    /** Returns true for the piece that completes a run that is newer than any before. */
    boolean add(Message message) {
        ByteBuffer payload = message.payload();
        long stamp = payload.getLong(DATA + 1);
        int whole = payload.getInt(DATA + 9) & 0xFFFFFF;
        int piece = (int) message.whole("seqnr");
        if (stamp < stampNanos || whole > bytes.length || piece >= pieces(whole)) {
            return false;
        }
        if (stamp > stampNanos) {
            stampNanos = stamp;
            length = whole;
            missing = pieces(whole);
            Arrays.fill(arrived, false);
        }
        if (whole != length || arrived[piece]) {
            return false;
        }
        arrived[piece] = true;
        payload.get(DATA + HEAD, bytes, piece * PIECE, Math.min(PIECE, length - piece * PIECE));
        return --missing == 0;
    }

    long stampNanos() {
        return stampNanos;
    }

    int length() {
        return length;
    }
}
