package dev.midge.host.loop;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;

/** What lies outside the controller: hardware, or a simulation of it. Neither method may block or allocate. */
public interface World {
    /** Brings the samples up to date. Returns false when the world has come to its end. */
    boolean sense(Inputs inputs);

    /** Applies the outputs. */
    void act(Outputs outputs);
}
