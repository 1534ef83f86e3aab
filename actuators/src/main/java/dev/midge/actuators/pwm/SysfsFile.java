package dev.midge.actuators.pwm;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A sysfs attribute that is kept open, and takes numbers without allocating. */
final class SysfsFile implements Closeable {
    private final FileChannel file;
    private final ByteBuffer text = ByteBuffer.allocateDirect(24);

    SysfsFile(Path path) throws IOException {
        file = FileChannel.open(path, StandardOpenOption.WRITE);
    }

    /**
     * Writes a number of 0 or more. The kernel would read leading zeros as octal, so there are none; the newline ends
     * the value in a plain file that stands in for sysfs and keeps older digits.
     */
    void write(long value) throws IOException {
        int start = text.clear().capacity() - 1;
        text.put(start, (byte) '\n');
        long rest = value;
        do {
            text.put(--start, (byte) ('0' + rest % 10));
            rest /= 10;
        } while (rest > 0);
        file.write(text.position(start), 0);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
