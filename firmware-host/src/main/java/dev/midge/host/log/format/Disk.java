package dev.midge.host.log.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;

/** Where a log's bytes go. Tests put slow and full ones in its place. */
public interface Disk extends Closeable {
    /** Appends all that remains in the buffer. */
    void write(ByteBuffer bytes) throws IOException;

    /** Returns once what was written would survive a power cut. */
    void force() throws IOException;

    /** Takes back a write that failed half way. */
    void truncate(long size) throws IOException;

    /** A temporary file for the index, which then needs no memory however long the log grows. */
    Optional<FileChannel> scratch();
}
