package dev.midge.actuators.mavlink.codec;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.FileAccess;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a telemetry log: over and over, a big-endian time in microseconds and one frame. It streams, and survives damage. */
public final class TlogReader implements AutoCloseable {
    /** The bytes of the time before each frame. */
    public static final int TIME_BYTES = 8;

    private static final int RECORD = TIME_BYTES + Frames.LONGEST;

    private final Path path;
    private final FileChannel file;
    private final ByteBuffer window = ByteBuffer.allocate(1 << 16).limit(0);
    private final Message message = new Message();
    private long timeMicros;
    private long unknown;
    private long corrupt;
    private long strayBytes;
    private boolean inStep = true;

    /** Opens a file. */
    public TlogReader(Path path) {
        this.path = path;
        file = FileAccess.get("read", path, () -> FileChannel.open(path));
    }

    /** Whether a file has a good frame near its start, and is no MCAP file. */
    public static boolean recognises(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (TlogReader reader = new TlogReader(path)) {
            reader.refill();
            byte[] bytes = reader.window.array();
            boolean mcap = new String(bytes, 1, 4, StandardCharsets.ISO_8859_1).equals("MCAP");
            return !mcap
                    && IntStream.range(TIME_BYTES, Math.min(reader.window.limit(), 4 * RECORD))
                            .anyMatch(at -> reader.verdict(at) == Frames.Verdict.GOOD);
        }
    }

    /** The next message of our dialect, valid until the next call. */
    public @Nullable Message next() {
        while (refill() > TIME_BYTES) {
            int at = window.position() + TIME_BYTES;
            Frames.Verdict verdict = verdict(at);
            int length = Frames.length(window.array(), at, window.limit());
            // Only the next record can vouch for the length of a frame that has no checksum that we can check.
            if (verdict == Frames.Verdict.GOOD || (inStep && verdict != null && startsRecord(at + length))) {
                timeMicros = window.getLong();
                window.position(at + length);
                inStep = true;
                if (verdict == Frames.Verdict.GOOD) {
                    message.load(window.array(), at);
                    return message;
                }
                unknown += verdict == Frames.Verdict.UNKNOWN ? 1 : 0;
                corrupt += verdict == Frames.Verdict.BAD ? 1 : 0;
            } else {
                window.get();
                strayBytes++;
                inStep = false;
            }
        }
        strayBytes += window.remaining();
        window.position(window.limit());
        return null;
    }

    /** The time of the last message. */
    public long timeMicros() {
        return timeMicros;
    }

    /** How many messages were not in our dialect. */
    public long unknown() {
        return unknown;
    }

    /** How many frames had a bad checksum. */
    public long corrupt() {
        return corrupt;
    }

    /** How many bytes belonged to no record. */
    public long strayBytes() {
        return strayBytes;
    }

    private Frames.@Nullable Verdict verdict(int at) {
        int length = Frames.length(window.array(), at, window.limit());
        return length == Frames.NO_FRAME || at + length > window.limit() ? null : Frames.check(window.array(), at);
    }

    /** The top bytes of two times in a row are the same, unless the logger's clock was set. */
    private boolean startsRecord(int at) {
        return at == window.limit()
                || (at + TIME_BYTES < window.limit()
                        && window.getShort(at) == window.getShort(window.position())
                        && Frames.length(window.array(), at + TIME_BYTES, window.limit()) != Frames.NO_FRAME);
    }

    private int refill() {
        if (window.remaining() < 2 * RECORD) {
            window.compact();
            try {
                int got = 1;
                while (got > 0) {
                    got = file.read(window);
                }
            } catch (IOException e) {
                throw BadInputException.cannot("read", path, e);
            }
            window.flip();
        }
        return window.remaining();
    }

    @Override
    public void close() {
        FileAccess.run("close", path, file::close);
    }
}
