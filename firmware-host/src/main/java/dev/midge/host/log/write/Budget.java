package dev.midge.host.log.write;

import dev.midge.host.log.format.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Deletes the oldest logs as new ones grow. When the new ones alone fill it, their disks act as full. */
final class Budget {
    private final long budgetBytes;
    private final File[] older;
    private final long[] olderBytes;
    private final IOException full = new IOException("the log has filled log.budget");
    private int deleted;
    private long others;
    private long own;

    Budget(List<Path> olderLogs, long budgetBytes) {
        this.budgetBytes = budgetBytes;
        older = olderLogs.stream().map(Path::toFile).filter(File::isFile).toArray(File[]::new);
        olderBytes = Stream.of(older).mapToLong(File::length).toArray();
        others = Arrays.stream(olderBytes).sum();
    }

    private synchronized void claim(long bytes) throws IOException {
        if (own + bytes > budgetBytes) {
            throw full;
        }
        for (; others > budgetBytes - own - bytes; deleted++) {
            if (deleted == older.length) {
                throw full;
            }
            others -= older[deleted].delete() || !older[deleted].exists() ? olderBytes[deleted] : 0;
        }
        own += bytes;
    }

    /** A disk whose writes count against this budget. */
    Disk limit(Disk disk) {
        return new Disk() {
            @Override
            public void write(ByteBuffer bytes) throws IOException {
                int count = bytes.remaining();
                claim(count);
                try {
                    disk.write(bytes);
                } catch (IOException e) {
                    claim(-count);
                    throw e;
                }
            }

            @Override
            public void force() throws IOException {
                disk.force();
            }

            @Override
            public void truncate(long size) throws IOException {
                disk.truncate(size);
            }

            @Override
            public Optional<FileChannel> scratch() {
                return disk.scratch();
            }

            @Override
            public void close() throws IOException {
                disk.close();
            }
        };
    }
}
