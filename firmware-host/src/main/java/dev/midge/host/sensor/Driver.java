package dev.midge.host.sensor;

import java.io.Closeable;
import java.io.IOException;

/** An open sensor chip. */
public interface Driver extends Closeable {
    /** Takes one reading, without allocating. Returns false where the chip has no good new one. */
    boolean read(float[] values, Clock clock) throws IOException;
}
