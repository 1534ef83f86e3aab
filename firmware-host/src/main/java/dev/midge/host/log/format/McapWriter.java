package dev.midge.host.log.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Writes chunks with CRCs and message indexes, and at the end a summary. A chunk is written whole or not at all, so
 * writing can go on after a failure. Chunks of messages, up to the reserved size, allocate nothing.
 */
public final class McapWriter {
    private static final int INDEX_HEAD = Mcap.RECORD_HEAD + 6;
    private static final int INDEX_ENTRY = 16;

    private final Disk disk;
    private final byte[] opening;
    private final CRC32 chunkCrc = new CRC32();
    private final CRC32 dataCrc = new CRC32();
    private final Summary summary;
    private final int[] counts = new int[Mcap.MAX_CHANNELS];
    private final int[] indexStarts = new int[Mcap.MAX_CHANNELS];
    private final int[] cursors = new int[Mcap.MAX_CHANNELS];
    private ByteBuffer out;
    private long size;
    private boolean torn;

    /** Writes nothing until the first chunk. */
    public McapWriter(Disk disk, String library, int reservedChunkBytes) {
        this.disk = disk;
        summary = new Summary(disk.scratch());
        ByteBuffer start = Mcap.buffer(64 + 4 * library.length()).put(Mcap.MAGIC);
        int header = Mcap.begin(start, Mcap.HEADER);
        Mcap.end(Mcap.putString(Mcap.putString(start, "ros2"), library), header);
        opening = Arrays.copyOf(start.array(), start.position());
        out = room(reservedChunkBytes);
    }

    /** Writes the records between 0 and the buffer's limit as one chunk. */
    public void write(ByteBuffer records) throws IOException {
        if (out.capacity() < roomFor(records.limit())) {
            out = room(records.limit());
        }
        out.clear().put(opening, 0, size == 0 ? opening.length : 0);
        int chunk = out.position();
        long first = Long.MAX_VALUE;
        long last = 0;
        Arrays.fill(counts, 0);
        for (int at = 0; at < records.limit(); at = Mcap.next(records, at)) {
            if (Mcap.channel(records, at) >= 0) {
                counts[Mcap.channel(records, at)]++;
                first = Math.min(first, Mcap.time(records, at));
                last = Math.max(last, Mcap.time(records, at));
            } else {
                summary.define(records, at);
            }
        }
        first = Math.min(first, last);
        chunkCrc.reset();
        chunkCrc.update(records.position(0));
        Mcap.begin(out, Mcap.CHUNK);
        out.putLong(first).putLong(last).putLong(records.limit()).putInt((int) chunkCrc.getValue());
        Mcap.end(out.putInt(0).putLong(records.limit()).put(records.position(0)), chunk);
        int indexes = out.position();
        putIndexes(records);
        long base = size;
        commit();
        summary.add(first, last, base, chunk, indexes, out.limit(), counts, indexStarts);
    }

    /** Writes the summary and the footer. */
    public void finish() throws IOException {
        if (size == 0) {
            return;
        }
        int start = Mcap.begin(out.clear(), Mcap.DATA_END);
        Mcap.end(out.putInt((int) dataCrc.getValue()), start);
        commit();
        summary.write(disk, size);
        disk.force();
    }

    private void putIndexes(ByteBuffer records) {
        for (int channel = 0; channel < counts.length; channel++) {
            if (counts[channel] > 0) {
                indexStarts[channel] = Mcap.begin(out, Mcap.MESSAGE_INDEX);
                out.putShort((short) channel).putInt(counts[channel] * INDEX_ENTRY);
                cursors[channel] = out.position();
                Mcap.end(out.position(cursors[channel] + counts[channel] * INDEX_ENTRY), indexStarts[channel]);
            }
        }
        for (int at = 0; at < records.limit(); at = Mcap.next(records, at)) {
            int channel = Mcap.channel(records, at);
            if (channel >= 0) {
                out.putLong(cursors[channel], Mcap.time(records, at)).putLong(cursors[channel] + 8, at);
                cursors[channel] += INDEX_ENTRY;
            }
        }
    }

    private void commit() throws IOException {
        if (torn) {
            disk.truncate(size);
        }
        torn = true;
        disk.write(out.flip());
        torn = false;
        size += out.limit();
        dataCrc.update(out.position(0));
    }

    private int roomFor(int recordBytes) {
        return opening.length
                + Mcap.CHUNK_HEAD
                + recordBytes
                + recordBytes / Mcap.MESSAGE_HEAD * INDEX_ENTRY
                + Mcap.MAX_CHANNELS * INDEX_HEAD;
    }

    private ByteBuffer room(int recordBytes) {
        return ByteBuffer.allocateDirect(roomFor(recordBytes)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
