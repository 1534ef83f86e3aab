package dev.midge.actuators.mavlink.codec;

import dev.midge.actuators.mavlink.transport.Wire;
import java.nio.ByteBuffer;

/**
 * Finds frames in a stream of bytes. Only a good checksum makes it pass over a frame's bytes; after anything else it
 * looks again from the very next byte, so noise can delay a good frame but never hide it.
 */
public final class Parser {
    /** Hears of every frame, in place. */
    @FunctionalInterface
    public interface Listener {
        /** {@code known} is false for a message that is not in our dialect. Returns whether it wants the frame handed out. */
        boolean found(byte[] bytes, int at, int length, boolean known);
    }

    private final ByteBuffer buffer = ByteBuffer.allocate(Frames.LONGEST + Wire.MOST_RECEIVED);
    private final Listener listener;
    private int next;

    /** Bytes before this belong to an unknown message, and are not counted as noise. */
    private int explained;

    private boolean ended;
    private long noiseBytes;
    private long unknown;

    /** A parser with nothing to parse yet. */
    public Parser(Listener listener) {
        this.listener = listener;
    }

    /** Once {@link #next} has returned false: takes the next chunk of a wire. Returns false where there is none. */
    public boolean fill(Wire wire) {
        buffer.flip().position(next);
        int kept = buffer.compact().position();
        explained = Math.max(0, explained - next);
        next = 0;
        boolean received = wire.receive(buffer);
        ended = received && buffer.position() == kept;
        return received;
    }

    /** Loads the next good frame that has wholly arrived. */
    public boolean next(Message into) {
        byte[] bytes = buffer.array();
        while (next < buffer.position()) {
            int length = Frames.length(bytes, next, buffer.position());
            boolean whole = length != Frames.NO_FRAME && next + length <= buffer.position();
            if (length != Frames.NO_FRAME && !whole && !ended) {
                return false;
            }
            Frames.Verdict verdict = whole ? Frames.check(bytes, next) : Frames.Verdict.BAD;
            if (verdict == Frames.Verdict.GOOD) {
                int at = next;
                next += length;
                if (listener.found(bytes, at, length, true)) {
                    into.load(bytes, at);
                    return true;
                }
                continue;
            }
            if (verdict == Frames.Verdict.UNKNOWN && next >= explained) {
                unknown++;
                explained = next + length;
                listener.found(bytes, next, length, false);
            }
            noiseBytes += next++ < explained ? 0 : 1;
        }
        return false;
    }

    /** How many bytes belonged to no frame. */
    public long noiseBytes() {
        return noiseBytes;
    }

    /** How many messages were not in our dialect. */
    public long unknown() {
        return unknown;
    }
}
