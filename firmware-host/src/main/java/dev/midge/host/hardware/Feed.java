package dev.midge.host.hardware;

import dev.midge.host.loop.Clock;
import dev.midge.host.sensor.LatestSample;

/** Reads one sensor. The work is apart from its thread, so that a test can drive it by hand. */
public interface Feed extends AutoCloseable {
    /** Waits for one sample and publishes it, without allocating. Returns false at the end of a recording. */
    boolean pump(LatestSample slot, Clock clock);

    @Override
    void close();
}
