package dev.midge.host.loop;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;

/** What lies outside the controller: hardware, or a simulation of it. No method allocates, and only in lockstep may one block. */
public interface World {
    /** Brings the samples up to date. Returns false when the world has come to its end. */
    boolean sense(Inputs inputs);

    /** Applies the outputs. */
    void act(Outputs outputs);

    /** Applies the safe outputs outside a tick: after the last one, or while the loop hangs. */
    default void rest(Outputs safe, long nowNanos) {
        act(safe);
    }

    /** This world and then another, each with some of the sensors and outputs. */
    default World and(World other) {
        return new World() {
            @Override
            public boolean sense(Inputs inputs) {
                return World.this.sense(inputs) && other.sense(inputs);
            }

            @Override
            public void act(Outputs outputs) {
                other.act(outputs);
                World.this.act(outputs);
            }

            @Override
            public void rest(Outputs safe, long nowNanos) {
                other.rest(safe, nowNanos);
                World.this.rest(safe, nowNanos);
            }
        };
    }
}
