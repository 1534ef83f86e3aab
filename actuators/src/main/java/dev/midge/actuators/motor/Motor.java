package dev.midge.actuators.motor;

import java.io.Closeable;
import java.io.IOException;

/** An open output device. */
public interface Motor extends Closeable {
    /** Applies a command that the guard has passed, without allocating. */
    void drive(float command) throws IOException;
}
