package dev.midge.actuators.mavlink.transport;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A socket or port. One thread reads and another writes; both may block, and neither allocates while it is connected. */
interface Transport extends Closeable {
    /** Connects if need be, and appends what arrives. Returns true where nothing will continue what has been read. */
    boolean read(ByteBuffer into) throws IOException;

    /** Sends a heap buffer, or drops it where there is no peer. */
    void write(ByteBuffer from) throws IOException;

    /** After a failure: lets go of the connection, so that the next read makes a new one. */
    void reset() throws IOException;
}
