package dev.midge.sim.autopilot;

import dev.midge.actuators.mavlink.codec.MessageType;

/** What goes wrong with the readings in one of an autopilot's messages, at a time. By default, nothing. */
public interface StreamFaults {
    /** Whether it is not sent. */
    default boolean off(MessageType type, long nowNanos) {
        return false;
    }

    /** Whether it repeats its last readings. */
    default boolean stuck(MessageType type, long nowNanos) {
        return false;
    }

    /** What is added to its readings, in SI units. */
    default double error(MessageType type, long nowNanos) {
        return 0;
    }

    /** How old its readings are. */
    default long delayNanos(MessageType type, long nowNanos) {
        return 0;
    }
}
