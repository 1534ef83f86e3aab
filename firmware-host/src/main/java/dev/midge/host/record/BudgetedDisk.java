package dev.midge.host.record;

import dev.midge.host.mcap.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Deletes the oldest logs as the new one grows. When the new one alone fills the budget, it acts as a full disk. */
final class BudgetedDisk implements Disk {
    private final Disk disk;
    private final long budgetBytes;
    private final File[] older;
    private final long[] olderBytes;
    private final IOException full = new IOException("the log has filled log.budget");
    private int deleted;
    private long others;
    private long own;

    BudgetedDisk(Disk disk, List<Path> olderLogs, long budgetBytes) {
        this.disk = disk;
        this.budgetBytes = budgetBytes;
        older = olderLogs.stream().map(Path::toFile).filter(File::isFile).toArray(File[]::new);
        olderBytes = Stream.of(older).mapToLong(File::length).toArray();
        others = Arrays.stream(olderBytes).sum();
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
        long grown = own + bytes.remaining();
        if (grown > budgetBytes) {
            throw full;
        }
        for (; others > budgetBytes - grown; deleted++) {
            if (deleted == older.length) {
                throw full;
            }
            others -= older[deleted].delete() || !older[deleted].exists() ? olderBytes[deleted] : 0;
        }
        disk.write(bytes);
        own = grown;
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
}
