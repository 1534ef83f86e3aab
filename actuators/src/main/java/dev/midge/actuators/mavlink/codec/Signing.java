package dev.midge.actuators.mavlink.codec;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.LongSupplier;

/** MAVLink 2 signatures: 6 bytes of SHA-256 over the key, the frame, a link id and a time that only ever rises. */
public final class Signing {
    private static final int KEY_BYTES = 32;
    private static final int HASH_BYTES = 6;
    private static final long MILLIS_AT_2015 = 1_420_070_400_000L;

    /** How far a new sender's time may lag ours: a minute, in steps of 10 us. */
    private static final long MOST_LAG = 6_000_000;

    private static final int MOST_STREAMS = 32;

    private final byte[] key;
    private final int linkId;
    private final LongSupplier clock;
    private final MessageDigest sha256 = sha256();
    private final byte[] hash = new byte[KEY_BYTES];
    private final int[] streams = new int[MOST_STREAMS];
    private final long[] streamTimes = new long[MOST_STREAMS];
    private int knownStreams;
    private long time;

    /** What is added to the clock. A Pi has none of its own, so it takes the time of any peer that is ahead. */
    private long ahead;

    /** {@code clock} counts steps of 10 us since 2015. */
    public Signing(byte[] key, int linkId, LongSupplier clock) {
        this.key = key.clone();
        this.linkId = linkId;
        this.clock = clock;
    }

    /** With the key in a file: 64 hexadecimal digits, or else a passphrase, which is hashed as ground stations do. */
    public static Signing read(Path file) {
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(1025), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
        if (text.length() < 8 || text.length() > 1000 || text.chars().anyMatch(Character::isISOControl)) {
            throw Place.of(file)
                    .problem(
                            "a signing key is one line of UTF-8: 64 hexadecimal digits, or a passphrase of 8 to 1000 characters");
        }
        byte[] key = text.matches("\\p{XDigit}{64}")
                ? HexFormat.of().parseHex(text)
                : sha256().digest(text.getBytes(StandardCharsets.UTF_8));
        return new Signing(key, 0, () -> (System.currentTimeMillis() - MILLIS_AT_2015) * 100);
    }

    /** Appends the signature of the frame that runs from {@code start} to the buffer's position. */
    void sign(ByteBuffer frames, int start) {
        time = Math.max(time + 1, clock.getAsLong() + ahead);
        frames.put((byte) linkId).putInt((int) time).putShort((short) (time >> 32));
        digest(frames.array(), start, frames.position() - start);
        frames.put(hash, 0, HASH_BYTES);
    }

    /** Whether a frame is signed with our key, and is no replay. */
    boolean accepts(byte[] bytes, int at, int length) {
        if (!Frames.signed(bytes, at)) {
            return false;
        }
        int signature = at + length - Frames.SIGNATURE_BYTES;
        digest(bytes, at, length - HASH_BYTES);
        int difference = 0;
        long stamp = 0;
        for (int i = 0; i < HASH_BYTES; i++) {
            difference |= hash[i] ^ bytes[at + length - HASH_BYTES + i];
            stamp |= (bytes[signature + 1 + i] & 0xFFL) << 8 * i;
        }
        return difference == 0
                && fresh((bytes[at + 5] & 0xFF) << 16 | (bytes[at + 6] & 0xFF) << 8 | (bytes[signature] & 0xFF), stamp);
    }

    private boolean fresh(int stream, long stamp) {
        int index = 0;
        while (index < knownStreams && streams[index] != stream) {
            index++;
        }
        long now = clock.getAsLong() + ahead;
        if (index == MOST_STREAMS || stamp <= (index < knownStreams ? streamTimes[index] : now - MOST_LAG)) {
            return false;
        }
        knownStreams = Math.max(knownStreams, index + 1);
        streams[index] = stream;
        streamTimes[index] = stamp;
        ahead += Math.max(0, stamp - now);
        return true;
    }

    private void digest(byte[] bytes, int at, int length) {
        sha256.update(key);
        sha256.update(bytes, at, length);
        try {
            sha256.digest(hash, 0, hash.length);
        } catch (DigestException e) {
            throw new IllegalStateException(e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
