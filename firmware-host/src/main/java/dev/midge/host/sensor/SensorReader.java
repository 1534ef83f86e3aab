package dev.midge.host.sensor;

import java.io.Closeable;
import java.io.IOException;

/** Reads one sensor. The work is apart from its thread, so that a test can drive it by hand. */
public interface SensorReader extends Closeable {
    /** Opens a reader, at the start and again after each failure. */
    @FunctionalInterface
    interface Opener {
        /** Fails where the device is not there. */
        SensorReader open() throws IOException;
    }

    /** Waits for one sample and publishes it, without allocating. Returns false at the end of a recording. */
    boolean pump(SampleQueue queue, Clock clock) throws IOException;
}
