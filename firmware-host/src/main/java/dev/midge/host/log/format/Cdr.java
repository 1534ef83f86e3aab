package dev.midge.host.log.format;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes or reads ROS 2 messages in little-endian CDR, where each number is aligned to its own size. */
public final class Cdr {
    private static final int LITTLE_ENDIAN = 0x0100;
    private static final long SECOND = 1_000_000_000;

    private ByteBuffer bytes;
    private int record;
    private int origin;

    public Cdr(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** Starts to write a message. */
    Cdr begin(int channel, long tick, long timeNanos) {
        record = Mcap.beginMessage(bytes, channel, (int) tick, timeNanos);
        origin = bytes.putInt(LITTLE_ENDIAN).position();
        return this;
    }

    void end() {
        Mcap.end(bytes, record);
    }

    /** Starts to read the message at {@code start}. */
    public Cdr open(ByteBuffer records, int start) {
        origin = start + Mcap.MESSAGE_HEAD + 4;
        bytes = records.position(origin);
        return this;
    }

    /** The buffer, ready for writing a value of this size. */
    ByteBuffer put(int size) {
        while ((bytes.position() - origin) % size != 0) {
            bytes.put((byte) 0);
        }
        return bytes;
    }

    /** The buffer, ready for reading a value of this size. */
    public ByteBuffer get(int size) {
        return bytes.position(bytes.position() + Math.floorMod(origin - bytes.position(), size));
    }

    Cdr putTime(long nanos) {
        put(4).putInt((int) Math.floorDiv(nanos, SECOND)).putInt((int) Math.floorMod(nanos, SECOND));
        return this;
    }

    public long getTime() {
        return get(4).getInt() * SECOND + bytes.getInt();
    }

    Cdr putString(byte[] text) {
        return putString(text, text.length);
    }

    Cdr putString(byte[] text, int length) {
        put(4).putInt(length + 1).put(text, 0, length).put((byte) 0);
        return this;
    }

    public String getString() {
        int length = count(1);
        int start = bytes.position();
        bytes.position(start + length);
        return new String(bytes.array(), start, Math.max(0, length - 1), StandardCharsets.UTF_8);
    }

    public void skipString() {
        int length = count(1);
        bytes.position(bytes.position() + length);
    }

    /** Reads the length of a list whose items have this size. */
    public int count(int itemBytes) {
        int count = get(4).getInt();
        if (count < 0 || count > bytes.remaining() / itemBytes) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
