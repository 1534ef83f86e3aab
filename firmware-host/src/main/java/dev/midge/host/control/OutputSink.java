package dev.midge.host.control;

import java.util.List;

/** Takes a tick's outputs. Only {@link #troubles} allocates, and nothing blocks. */
@FunctionalInterface
public interface OutputSink {
    /** Applies the outputs. */
    void act(Outputs outputs);

    /** Applies the safe outputs outside a tick: after the last one, or while the loop hangs. */
    default void rest(Outputs safe, long nowNanos) {
        act(safe);
    }

    /** Lets pulses out where they are held back, so that ESCs can go through their arming; or holds them back. */
    default void energise(boolean on) {}

    /** Once energised: how much longer the ESCs need their rest pulse. */
    default long armingLeftNanos() {
        return 0;
    }

    /** A person has said that midge may take an autopilot as it is now, even in flight. */
    default void permit() {}

    /** From any thread: whether the last outputs reached the hardware. */
    default boolean outputsWork() {
        return true;
    }

    /** From any thread, after safe outputs: whether the hardware has taken them, and any autopilot has stopped. */
    default boolean atRest() {
        return outputsWork();
    }

    /** From any thread: a line for each device that a person should know about. */
    default List<String> troubles() {
        return List.of();
    }
}
