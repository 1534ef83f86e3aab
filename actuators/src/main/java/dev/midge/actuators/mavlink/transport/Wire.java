package dev.midge.actuators.mavlink.transport;

import java.nio.ByteBuffer;

/** One end of a connection that may lose what it carries. One thread uses it; only {@link #await} blocks, and nothing allocates. */
public interface Wire extends AutoCloseable {
    /** The most that is sent at once: what fits an Ethernet frame as UDP. */
    int MOST_SENT = 1472;

    /** The most that arrives at once. */
    int MOST_RECEIVED = 8192;

    /** Sends a heap buffer from 0 to its limit, or drops it. */
    void send(ByteBuffer chunk);

    /** Appends the next chunk to a heap buffer. An empty one means that what came before has no continuation. */
    boolean receive(ByteBuffer into);

    /** Waits until something may have arrived, for at most so long. */
    default void await(long nanos) {}

    /** Why it is not connected, or "" while it is. */
    default String trouble() {
        return "";
    }

    @Override
    default void close() {}
}
