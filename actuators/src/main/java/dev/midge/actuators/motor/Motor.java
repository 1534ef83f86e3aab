package dev.midge.actuators.motor;

import java.io.Closeable;
import java.io.IOException;

/** An open output device. Neither way of driving it allocates or blocks. */
public interface Motor extends Closeable {
    /** Applies a command that the guard has passed. */
    void drive(float command) throws IOException;

    /** For calibration: applies a pulse in microseconds, or to an H-bridge a duty from -1 to 1, as it is. */
    void driveRaw(float value) throws IOException;
}
