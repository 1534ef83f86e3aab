package dev.midge.host.log.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The end of an MCAP file: its definitions again, an index of its chunks, and statistics. */
final class Summary {
    private final Map<Integer, byte[]> schemas = new TreeMap<>();
    private final Map<Integer, byte[]> channels = new TreeMap<>();
    private final long[] messages = new long[Mcap.MAX_CHANNELS];
    private final ByteBuffer record =
            ByteBuffer.allocateDirect(128 + 10 * Mcap.MAX_CHANNELS).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32 crc = new CRC32();
    private Optional<FileChannel> index;
    private int chunks;
    private long firstNanos = Long.MAX_VALUE;
    private long lastNanos;

    Summary(Optional<FileChannel> scratch) {
        index = scratch;
    }

    void define(ByteBuffer records, int start) {
        byte opcode = records.get(start);
        if (opcode == Mcap.SCHEMA || opcode == Mcap.CHANNEL) {
            byte[] bytes = new byte[Mcap.next(records, start) - start];
            records.get(start, bytes);
            (opcode == Mcap.SCHEMA ? schemas : channels)
                    .put(records.getShort(start + Mcap.RECORD_HEAD) & 0xFFFF, bytes);
        }
    }

    /** Notes a chunk. The positions of the chunk, its indexes and their end count from {@code base}. */
    void add(long first, long last, long base, int chunk, int indexes, int end, int[] counts, int[] indexStarts) {
        chunks++;
        firstNanos = Math.min(firstNanos, first);
        lastNanos = Math.max(lastNanos, last);
        Mcap.begin(record.clear(), Mcap.CHUNK_INDEX);
        record.putLong(first).putLong(last).putLong(base + chunk).putLong((long) indexes - chunk);
        int map = record.putInt(0).position();
        for (int channel = 0; channel < counts.length; channel++) {
            if (counts[channel] > 0) {
                messages[channel] += counts[channel];
                record.putShort((short) channel).putLong(base + indexStarts[channel]);
            }
        }
        record.putInt(map - 4, record.position() - map);
        int recordBytes = indexes - chunk - Mcap.CHUNK_HEAD;
        record.putLong((long) end - indexes).putInt(0).putLong(recordBytes).putLong(recordBytes);
        Mcap.end(record, 0);
        record.flip();
        try {
            while (index.isPresent() && record.hasRemaining()) {
                index.get().write(record);
            }
        } catch (IOException e) {
            index = Optional.empty(); // An index with a hole would hide chunks, so there will be none.
        }
    }

    /** Writes the summary, if the index is whole, and then the footer. {@code start} is the file's size so far. */
    void write(Disk disk, long start) throws IOException {
        if (index.isPresent()) {
            for (byte[] definition : Stream.concat(schemas.values().stream(), channels.values().stream())
                    .toList()) {
                put(disk, ByteBuffer.wrap(definition));
            }
            FileChannel file = index.get().position(0);
            while (file.read(record.clear()) > 0) {
                put(disk, record.flip());
            }
            put(disk, statistics());
        }
        record.clear().put(Mcap.FOOTER).putLong(Mcap.FOOTER_BYTES - Mcap.RECORD_HEAD);
        put(disk, record.putLong(index.isPresent() ? start : 0).putLong(0).flip());
        disk.write(record.clear().putInt((int) crc.getValue()).put(Mcap.MAGIC).flip());
    }

    private ByteBuffer statistics() {
        Mcap.begin(record.clear(), Mcap.STATISTICS);
        record.putLong(Arrays.stream(messages).sum())
                .putShort((short) schemas.size())
                .putInt(channels.size());
        record.putInt(0)
                .putInt(0)
                .putInt(chunks)
                .putLong(firstNanos)
                .putLong(lastNanos)
                .putInt(10 * channels.size());
        channels.keySet()
                .forEach(channel -> record.putShort(channel.shortValue()).putLong(messages[channel]));
        Mcap.end(record, 0);
        return record.flip();
    }

    private void put(Disk disk, ByteBuffer bytes) throws IOException {
        crc.update(bytes);
        disk.write(bytes.position(0));
    }
}
