package dev.midge.dft.engine;

import dev.midge.dft.kernel.Kernels;

/** One entry of the schedule. */
@FunctionalInterface
public interface Element {
    /**
     * Reads the inputs and writes the outputs for one tick. It must not allocate, and may remember only what is in its
     * outputs and in {@link Wiring#memory} or {@link Wiring#counters}.
     */
    void step(Kernels kernels);
}
