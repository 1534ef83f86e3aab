package dev.midge.host.log.format;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.FileAccess;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Finds every whole chunk of a file, in order and in bounded memory. Only chunks have CRCs, so no length outside one is
 * trusted: the next chunk is found by the pattern of its head.
 */
public final class McapReader implements Chunks {
    private static final int WINDOW = 8192;

    /** How many times over a file may be read in vain before it counts as no log. */
    private static final int MOST_WASTE = 4;

    private final Path path;
    private final FileChannel file;
    private final long size;
    private final ByteBuffer window = Mcap.buffer(WINDOW);
    private final ByteBuffer head = Mcap.buffer(Mcap.CHUNK_HEAD);
    private final CRC32 crc = new CRC32();
    private ByteBuffer records = Mcap.buffer(0);
    private long position = Mcap.MAGIC.length;
    private long lastEnd = Mcap.MAGIC.length;
    private long wasted;
    private int damagedPlaces;
    private long firstDamage = -1;

    /** Opens a file, and refuses one that is not MCAP. */
    public McapReader(Path path) {
        this.path = path;
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw Place.of(path).problem("not a midge log: it is no regular file");
            }
            size = Files.size(path);
            file = FileChannel.open(path);
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
        try {
            checkMagic();
        } catch (BadInputException e) {
            close();
            throw e;
        }
    }

    private void checkMagic() {
        read(head, 0, Mcap.MAGIC.length);
        long wrong = IntStream.range(0, Mcap.MAGIC.length)
                .filter(i -> i >= head.limit() || head.get(i) != Mcap.MAGIC[i])
                .count();
        if (wrong > 1 || size < Mcap.MAGIC.length) {
            String reason = size == 0 ? "it is empty" : "it does not start as an MCAP file does";
            throw Place.of(path).problem("not a midge log: " + reason);
        }
        if (head.get(5) > '0' && head.get(5) <= '9') {
            char version = (char) head.get(5);
            throw Place.of(path)
                    .problem("it is MCAP version " + version + ", newer than this midge reads; update midge");
        }
        if (wrong == 1) {
            damage(0);
        }
    }

    /** It halves the file, so it needs no index. */
    @Override
    public void seek(long timeNanos) {
        long low = Mcap.MAGIC.length;
        for (long high = size; high - low > 1; ) {
            long middle = (low + high) / 2;
            goTo(middle);
            Optional<ByteBuffer> chunk = next(high);
            if (chunk.isPresent() && (Mcap.channel(chunk.get(), 0) < 0 || Mcap.time(chunk.get(), 0) <= timeNanos)) {
                low = lastEnd - Mcap.CHUNK_HEAD - chunk.get().limit();
            } else {
                high = middle;
            }
        }
        goTo(low);
    }

    private void goTo(long start) {
        position = start;
        lastEnd = start;
        wasted = 0;
    }

    @Override
    public Optional<ByteBuffer> next() {
        return next(size);
    }

    /** Gives up soon after {@code end}. */
    private Optional<ByteBuffer> next(long end) {
        while (position < end) {
            read(window, position, WINDOW);
            for (int at = 0; at + Mcap.CHUNK_HEAD <= window.limit(); at++) {
                if (looksLikeChunk(at) && load(position + at, (int) window.getLong(at + 25), window.getInt(at + 33))) {
                    checkBetween(position + at);
                    position = lastEnd;
                    return Optional.of(records);
                }
            }
            position += Math.max(Mcap.CHUNK_HEAD, window.limit() - Mcap.CHUNK_HEAD);
        }
        return Optional.empty();
    }

    /** Whether the file ends with a footer, as it does when its writer closed it. */
    @Override
    public boolean closed() {
        ByteBuffer footerHead =
                Mcap.buffer(Mcap.RECORD_HEAD).put(Mcap.FOOTER).putLong(20).flip();
        return size >= Mcap.FOOTER_BYTES + 2L * Mcap.MAGIC.length
                && (endsInMagic() || read(head, footer(), Mcap.RECORD_HEAD).equals(footerHead));
    }

    /** Once all chunks have been read: the damage that was found, in words. It reads a closed file once more. */
    @Override
    public Optional<String> damage() {
        int places = damagedPlaces;
        long stop = skipIndexes(lastEnd, size);
        boolean closed = closed();
        // In a file that was never closed, a bad last chunk is only where it was cut off.
        if (closed && read(head, stop, 1).hasRemaining() && head.get(0) != Mcap.DATA_END) {
            places++;
        }
        if (places > 0) {
            return Optional.of("damaged in " + places + (places == 1 ? " place" : " places") + ", from byte "
                    + (firstDamage < 0 ? stop : firstDamage) + "; any chunk there is lost");
        }
        long summaryCrc = footer() + Mcap.FOOTER_BYTES - 4;
        if (closed
                && !(endsInMagic()
                        && read(head, stop + 1, 8).equals(Mcap.buffer(8).putLong(0, 4))
                        && holdsCrc(0, stop, stop + Mcap.RECORD_HEAD)
                        && holdsCrc(stop + Mcap.DATA_END_BYTES, summaryCrc, summaryCrc))) {
            return Optional.of("damaged outside its chunks, so no data is lost; 'log repair' mends the index");
        }
        return Optional.empty();
    }

    private boolean endsInMagic() {
        return read(head, size - Mcap.MAGIC.length, Mcap.MAGIC.length).equals(ByteBuffer.wrap(Mcap.MAGIC));
    }

    private long footer() {
        return size - Mcap.MAGIC.length - Mcap.FOOTER_BYTES;
    }

    private boolean looksLikeChunk(int at) {
        if (window.get(at) != Mcap.CHUNK) {
            return false;
        }
        long bytes = window.getLong(at + 25);
        return bytes > 0
                && bytes <= Math.min(Mcap.MAX_CHUNK_BYTES, size - position - at - Mcap.CHUNK_HEAD)
                && window.getLong(at + 1) == bytes + Mcap.CHUNK_HEAD - Mcap.RECORD_HEAD
                && window.getInt(at + 37) == 0
                && window.getLong(at + 41) == bytes;
    }

    /** Reads a chunk's records, and says whether they are intact. */
    private boolean load(long start, int bytes, int expectedCrc) {
        if (records.capacity() < bytes) {
            records = Mcap.buffer(bytes);
        }
        crc.reset();
        crc.update(read(records, start + Mcap.CHUNK_HEAD, bytes));
        if ((int) crc.getValue() == expectedCrc && wellFormed(records.position(0))) {
            return true;
        }
        wasted += bytes;
        if (wasted > MOST_WASTE * size) {
            throw Place.of(path).problem("not a midge log: it is full of false chunks");
        }
        return false;
    }

    /** Whether records fill a buffer exactly, on channels that a log can have. */
    public static boolean wellFormed(ByteBuffer records) {
        for (int at = 0; at < records.limit(); at = Mcap.next(records, at)) {
            int room = records.limit() - at - Mcap.RECORD_HEAD;
            long length = room < 2 ? -1 : records.getLong(at + 1);
            int least = records.get(at) == Mcap.MESSAGE ? Mcap.MESSAGE_HEAD - Mcap.RECORD_HEAD : 2;
            if (length < least
                    || length > room
                    || (records.getShort(at + Mcap.RECORD_HEAD) & 0xFFFF) >= Mcap.MAX_CHANNELS) {
                return false;
            }
        }
        return true;
    }

    /** Between two chunks there should be nothing but the header or indexes. */
    private void checkBetween(long chunk) {
        long stop = skipIndexes(lastEnd, chunk);
        if (stop != chunk) {
            damage(stop);
        }
        lastEnd = chunk + Mcap.CHUNK_HEAD + records.limit();
    }

    private long skipIndexes(long from, long to) {
        long at = from;
        while (at < to && read(head, at, Mcap.RECORD_HEAD).limit() == Mcap.RECORD_HEAD) {
            long length = head.getLong(1);
            if ((head.get(0) != Mcap.HEADER && head.get(0) != Mcap.MESSAGE_INDEX) || length < 0 || length > to - at) {
                break;
            }
            at += Mcap.RECORD_HEAD + length;
        }
        return at;
    }

    private void damage(long at) {
        firstDamage = damagedPlaces++ == 0 ? at : firstDamage;
    }

    private boolean holdsCrc(long from, long to, long stored) {
        ByteBuffer block = Mcap.buffer(1 << 16);
        crc.reset();
        for (long at = from; at < to; at += block.capacity()) {
            crc.update(read(block, at, (int) Math.min(block.capacity(), to - at)));
        }
        return read(head, stored, 4).limit() == 4 && head.getInt(0) == (int) crc.getValue();
    }

    /** Fills a buffer with up to {@code count} bytes, fewer at the end of the file. */
    private ByteBuffer read(ByteBuffer into, long start, int count) {
        into.clear().limit(count);
        try {
            int got = 0;
            while (got >= 0 && into.hasRemaining()) {
                got = file.read(into, start + into.position());
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
        return into.flip();
    }

    @Override
    public void close() {
        FileAccess.run("close", path, file::close);
    }
}
