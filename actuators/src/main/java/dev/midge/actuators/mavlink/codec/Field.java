package dev.midge.actuators.mavlink.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** One field of a message: where it lies in the payload, and how its bytes are read. A scalar has a count of 1. */
public record Field(String name, int offset, int size, int count, Kind kind) {
    /** What its bytes mean. */
    public enum Kind {
        UNSIGNED,
        SIGNED,
        FLOAT,
        TEXT
    }

    /** The bits of an item, with a signed one's sign extended. */
    public long bits(ByteBuffer payload, int index) {
        int at = offset + index * size;
        long signed = size == 1
                ? payload.get(at)
                : size == 2 ? payload.getShort(at) : size == 4 ? payload.getInt(at) : payload.getLong(at);
        return kind == Kind.SIGNED || size == Long.BYTES ? signed : signed & ((1L << 8 * size) - 1);
    }

    /** The value of an item. */
    public double value(ByteBuffer payload, int index) {
        long bits = bits(payload, index);
        return kind != Kind.FLOAT
                ? (double) bits
                : size == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    /** A text, which need not end in a zero when it fills the field. It allocates. */
    public String text(ByteBuffer payload) {
        int length = 0;
        while (length < count && payload.get(offset + length) != 0) {
            length++;
        }
        return new String(payload.array(), offset, length, StandardCharsets.UTF_8);
    }

    void put(ByteBuffer payload, int index, double value) {
        long real = size == Float.BYTES ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
        putBits(payload, index, kind == Kind.FLOAT ? real : Math.round(value));
    }

    void putBits(ByteBuffer payload, int index, long bits) {
        for (int i = 0; i < size; i++) {
            payload.put(offset + index * size + i, (byte) (bits >> 8 * i));
        }
    }
}
