package dev.midge.sim.vehicle;

import dev.midge.sim.world.Truth;

/** A vehicle's physics. */
@FunctionalInterface
public interface Body {
    /** Moves the pose on by a short time, under commands in the order of {@link BodyType#motors}. */
    void advance(float[] commands, double seconds);

    /** Adds the true quantities that only this kind of vehicle has. */
    default void describe(Truth truth) {}
}
