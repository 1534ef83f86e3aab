package dev.midge.host.control;

/** Hears of each tick once its outputs have been applied. It runs in the loop, so it must not block or allocate. */
@FunctionalInterface
public interface TickListener {
    /** The tick woke {@code lateNanos} after its slot began, and took {@code busyNanos} to reach the outputs. */
    void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos);
}
