package dev.midge.host.log.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The records of MCAP. Each is an opcode, a 64-bit length and that many bytes, all little-endian. */
public final class Mcap {
    /** The largest chunk that is written or read. */
    public static final int MAX_CHUNK_BYTES = 48 << 20;

    /** Channel ids lie below this. */
    public static final int MAX_CHANNELS = 1024;

    /** The bytes of a message record before its data: opcode, length, channel, sequence, log time, publish time. */
    public static final int MESSAGE_HEAD = 31;

    static final byte[] MAGIC = {(byte) 0x89, 'M', 'C', 'A', 'P', '0', '\r', '\n'};
    static final int RECORD_HEAD = 9;

    /** Opcode, length, start time, end time, size, CRC, an empty compression name, and the size again. */
    static final int CHUNK_HEAD = 49;

    static final int FOOTER_BYTES = RECORD_HEAD + 20;
    static final int DATA_END_BYTES = RECORD_HEAD + 4;

    static final byte HEADER = 1;
    static final byte FOOTER = 2;
    static final byte SCHEMA = 3;
    static final byte CHANNEL = 4;
    static final byte MESSAGE = 5;
    static final byte CHUNK = 6;
    static final byte MESSAGE_INDEX = 7;
    static final byte CHUNK_INDEX = 8;
    static final byte STATISTICS = 11;
    static final byte DATA_END = 15;

    private Mcap() {}

    /** A little-endian heap buffer. */
    public static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Appends a ROS 2 message definition. */
    public static void putSchema(ByteBuffer to, int id, String name, String definition) {
        int start = begin(to, SCHEMA);
        putString(putString(putString(to.putShort((short) id), name), "ros2msg"), definition);
        end(to, start);
    }

    /** Appends a channel of CDR messages. */
    public static void putChannel(ByteBuffer to, int id, int schema, String topic) {
        int start = begin(to, CHANNEL);
        putString(putString(to.putShort((short) id).putShort((short) schema), topic), "cdr")
                .putInt(0);
        end(to, start);
    }

    /** Starts a message, whose data comes next, and returns where it starts. */
    public static int beginMessage(ByteBuffer to, int channel, int sequence, long timeNanos) {
        int start = begin(to, MESSAGE);
        to.putShort((short) channel).putInt(sequence).putLong(timeNanos).putLong(timeNanos);
        return start;
    }

    /** Ends the record that began at {@code start}. */
    public static void end(ByteBuffer to, int start) {
        to.putLong(start + 1, (long) to.position() - start - RECORD_HEAD);
    }

    /** Where the record after the one at {@code start} begins. */
    public static int next(ByteBuffer records, int start) {
        return start + RECORD_HEAD + (int) records.getLong(start + 1);
    }

    /** The channel of the record at {@code start}, or -1 if it is no message. */
    public static int channel(ByteBuffer records, int start) {
        return records.get(start) == MESSAGE ? records.getShort(start + RECORD_HEAD) & 0xFFFF : -1;
    }

    /** The log time of the message at {@code start}. */
    public static long time(ByteBuffer records, int start) {
        return records.getLong(start + RECORD_HEAD + 6);
    }

    static int begin(ByteBuffer to, byte opcode) {
        int start = to.position();
        to.put(opcode).putLong(0);
        return start;
    }

    static ByteBuffer putString(ByteBuffer to, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return to.putInt(bytes.length).put(bytes);
    }
}
