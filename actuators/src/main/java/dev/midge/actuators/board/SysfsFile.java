package dev.midge.actuators.board;

import dev.midge.dft.config.Place;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A sysfs attribute that is kept open, and passes numbers without allocating. */
public final class SysfsFile implements Closeable {
    /** After an export, udev needs a moment to let ordinary users write. */
    private static final Duration EXPORT_PATIENCE = Duration.ofSeconds(2);

    private final FileChannel file;
    private final ByteBuffer text = ByteBuffer.allocateDirect(24);

    /** Opens an attribute for reading and writing. */
    public SysfsFile(Path path) throws IOException {
        file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Waits until the files of something that was just exported can be written. */
    public static void awaitWritable(Path folder, String... names) {
        long deadline = System.nanoTime() + EXPORT_PATIENCE.toNanos();
        while (!Stream.of(names).map(folder::resolve).allMatch(Files::isWritable)) {
            if (System.nanoTime() - deadline > 0) {
                throw Place.of(folder)
                        .problem("it did not become writable after its export; on a Raspberry Pi, join the group gpio");
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** The first line of a file, or nothing where there is no such file. */
    public static String firstLine(Path path) throws IOException {
        return Files.exists(path)
                ? Files.readString(path).lines().findFirst().orElse("").strip()
                : "";
    }

    /** Opens an attribute that is then this process's until it closes it, in any way, or ends. It refuses one that another has. */
    public static SysfsFile claimed(Path path) throws IOException {
        SysfsFile opened = new SysfsFile(path);
        try {
            if (opened.file.tryLock() != null) {
                return opened;
            }
        } catch (OverlappingFileLockException e) {
            // This process has it already.
        }
        opened.close();
        throw Place.of(path).problem("another midge is driving it; end that one first ('midge order quit')");
    }

    /**
     * Writes a number of 0 or more. The kernel would read leading zeros as octal, so there are none; the newline ends
     * the value in a plain file that stands in for sysfs and keeps older digits.
     */
    public void write(long value) throws IOException {
        int start = text.clear().capacity() - 1;
        text.put(start, (byte) '\n');
        long rest = value;
        do {
            text.put(--start, (byte) ('0' + rest % 10));
            rest /= 10;
        } while (rest > 0);
        file.write(text.position(start), 0);
    }

    /** Reads the first character, or -1 where there is none. */
    public int readFirst() throws IOException {
        return file.read(text.clear(), 0) > 0 ? text.get(0) : -1;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
