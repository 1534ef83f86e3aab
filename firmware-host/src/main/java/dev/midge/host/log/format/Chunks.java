package dev.midge.host.log.format;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Records, a chunk at a time: from a file, or as they come. */
public interface Chunks extends AutoCloseable {
    /** The records of the next whole chunk, valid until the next call. */
    Optional<ByteBuffer> next();

    /** Whether their writer ended them in order. */
    default boolean closed() {
        return true;
    }

    /** Once all have been read: the damage that was found, in words. */
    default Optional<String> damage() {
        return Optional.empty();
    }

    /** Goes to the last chunk that starts no later than a time, where that can be done. */
    default void seek(long timeNanos) {}

    @Override
    void close();
}
