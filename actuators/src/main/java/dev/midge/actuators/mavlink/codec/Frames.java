package dev.midge.actuators.mavlink.codec;

/**
 * A frame's bytes, in place.
 *
 * <pre>
 * MAVLink 1:  FE length              sequence system component id        payload checksum(2)
 * MAVLink 2:  FD length flags flags  sequence system component id(3)     payload checksum(2) [link time(6) signature(6)]
 * </pre>
 */
public final class Frames {
    /** The longest frame. */
    public static final int LONGEST = 280;

    /** What {@link #length} gives where the bytes cannot start a frame. */
    public static final int NO_FRAME = -1;

    static final byte MAGIC_1 = (byte) 0xFE;
    static final byte MAGIC_2 = (byte) 0xFD;
    static final int SIGNED = 0x01;
    static final int SIGNATURE_BYTES = 13;

    /** What a frame's checksum says. */
    public enum Verdict {
        GOOD,
        /** Its id is not in our dialect, and some definition would give it this checksum. */
        UNKNOWN,
        BAD
    }

    private Frames() {}

    /** The length of the frame at {@code at}, as far as the bytes before {@code end} tell; it may reach past them. */
    public static int length(byte[] bytes, int at, int end) {
        if (bytes[at] != MAGIC_1 && bytes[at] != MAGIC_2) {
            return NO_FRAME;
        }
        if (end - at < 3) {
            return 3;
        }
        if (bytes[at] == MAGIC_2 && (bytes[at + 2] & ~SIGNED) != 0) {
            return NO_FRAME;
        }
        return headerLength(bytes, at) + payloadLength(bytes, at) + 2 + (signed(bytes, at) ? SIGNATURE_BYTES : 0);
    }

    /** Judges a whole frame. */
    public static Verdict check(byte[] bytes, int at) {
        int end = at + headerLength(bytes, at) + payloadLength(bytes, at);
        int stored = (bytes[end] & 0xFF) | (bytes[end + 1] & 0xFF) << 8;
        int crc = crc(bytes, at + 1, end);
        int extra = Dialect.crcExtra(id(bytes, at));
        if (extra >= 0) {
            return crc(crc, extra) == stored ? Verdict.GOOD : Verdict.BAD;
        }
        for (int guess = 0; guess < 256; guess++) {
            if (crc(crc, guess) == stored) {
                return Verdict.UNKNOWN;
            }
        }
        return Verdict.BAD;
    }

    /** The message id of a whole frame. */
    public static int id(byte[] bytes, int at) {
        return bytes[at] == MAGIC_1
                ? bytes[at + 5] & 0xFF
                : (bytes[at + 7] & 0xFF) | (bytes[at + 8] & 0xFF) << 8 | (bytes[at + 9] & 0xFF) << 16;
    }

    static int headerLength(byte[] bytes, int at) {
        return bytes[at] == MAGIC_1 ? 6 : 10;
    }

    static int payloadLength(byte[] bytes, int at) {
        return bytes[at + 1] & 0xFF;
    }

    static boolean signed(byte[] bytes, int at) {
        return bytes[at] == MAGIC_2 && (bytes[at + 2] & SIGNED) != 0;
    }

    /** Where the sequence number is; the system and the component follow it. */
    static int sequenceAt(byte[] bytes, int at) {
        return at + (bytes[at] == MAGIC_1 ? 2 : 4);
    }

    /** CRC-16/MCRF4XX. */
    static int crc(byte[] bytes, int from, int to) {
        int crc = 0xFFFF;
        for (int i = from; i < to; i++) {
            crc = crc(crc, bytes[i]);
        }
        return crc;
    }

    static int crc(int crc, int next) {
        int mixed = (next ^ crc) & 0xFF;
        mixed = (mixed ^ mixed << 4) & 0xFF;
        return crc >> 8 ^ mixed << 8 ^ mixed << 3 ^ mixed >> 4;
    }
}
