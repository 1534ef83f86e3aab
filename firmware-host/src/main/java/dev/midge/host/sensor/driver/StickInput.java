package dev.midge.host.sensor.driver;

import dev.midge.host.sensor.Clock;
import java.io.Closeable;
import java.io.IOException;

/** A gamepad or a receiver, before its channels are given a meaning. */
public interface StickInput extends Closeable {
    /** A receiver's channels count from 1. A gamepad's axes count from 0, and its buttons from {@link #BUTTONS}. */
    int CHANNELS = 64, BUTTONS = 32;

    /** Waits up to 100 ms for the channels, without allocating. Returns false where nothing good has come. */
    boolean read(float[] channels, Clock clock) throws IOException;
}
