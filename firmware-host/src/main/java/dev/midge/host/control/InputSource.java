package dev.midge.host.control;

/** Fills a tick's inputs. It does not allocate, and blocks only in lockstep or in a replay. */
@FunctionalInterface
public interface InputSource {
    /** Adds what is new. Returns false when the inputs have come to their end. */
    boolean sense(Inputs inputs);
}
