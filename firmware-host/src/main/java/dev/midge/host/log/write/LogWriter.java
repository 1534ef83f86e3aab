package dev.midge.host.log.write;

import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.format.McapWriter;
import dev.midge.host.log.format.TickEncoder;
import dev.midge.host.log.read.LogReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Takes ticks from the ring to the disk in small chunks. A chunk that cannot be written is dropped and counted. */
final class LogWriter {
    /** A chunk spans at most this long, and is forced to disk within as long again. */
    private static final long CHUNK_NANOS = 400_000_000;

    private static final int CHUNK_BYTES = 256 << 10;

    private final TickRecorder recorder;
    private final Disk disk;
    private final McapWriter file;
    private final ByteBuffer preamble;
    private final ByteBuffer chunk;

    private int preamblesWritten;
    private int ticks;
    private long openedNanos;
    private long forcedNanos;
    private boolean unforced;
    private long lastTickNanos;
    private volatile String lastWords = "";
    private volatile @Nullable IOException failure;

    LogWriter(TickRecorder recorder, Disk disk) {
        this.recorder = recorder;
        this.disk = disk;
        Manifest manifest = recorder.manifest();
        preamble = manifest.preamble();
        chunk = Mcap.buffer(CHUNK_BYTES + recorder.mostBytes());
        file = new McapWriter(disk, "midge " + manifest.build(), Math.max(chunk.capacity(), preamble.limit()));
        flush();
    }

    /** One round of work, at a time of the real clock. It may block on the disk. */
    void work(long nowNanos) {
        for (int start = chunk.position(); recorder.poll(chunk); start = chunk.position()) {
            if (chunk.position() == start) {
                writeMission();
                continue;
            }
            lastTickNanos = Mcap.time(chunk, start);
            if (ticks++ == 0) {
                openedNanos = nowNanos;
            }
            if (chunk.position() >= CHUNK_BYTES || lastTickNanos - Mcap.time(chunk, 0) >= CHUNK_NANOS) {
                flush();
            }
        }
        if (ticks > 0 && nowNanos - openedNanos > CHUNK_NANOS) {
            flush();
        }
        if (unforced && nowNanos - forcedNanos >= CHUNK_NANOS) {
            forcedNanos = nowNanos;
            unforced = false;
            try {
                disk.force();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    private void writeMission() {
        flush();
        try {
            file.write(recorder.mission(lastTickNanos));
        } catch (IOException e) {
            failure = e;
        }
    }

    void sayLast(String words) {
        lastWords = words;
    }

    void close() {
        work(forcedNanos);
        flush();
        try (disk) {
            if (!lastWords.isEmpty()) {
                file.write(TickEncoder.loneEvent(lastTickNanos, lastWords));
            }
            file.finish();
        } catch (IOException e) {
            failure = e;
        }
    }

    /** The disk's latest failure. */
    @Nullable
    IOException failure() {
        return failure;
    }

    private void flush() {
        try {
            for (; preamblesWritten < LogReader.MANIFEST_COPIES; preamblesWritten++) {
                file.write(preamble);
            }
            if (ticks > 0) {
                file.write(chunk.flip());
            }
            unforced = true;
        } catch (IOException e) {
            failure = e;
            recorder.lostTicks.addAndGet(ticks);
        }
        chunk.clear();
        ticks = 0;
    }
}
