package dev.midge.actuators.pwm;

import java.io.Closeable;
import java.io.IOException;

/** One pulse output. The hardware repeats the last pulse until it is given another, also after this process has gone. */
public interface PwmChannel extends Closeable {
    /** Sets the pulse width, without allocating or blocking. */
    void setPulse(float micros) throws IOException;

    /** The time from one pulse to the next. */
    float periodMicros();
}
