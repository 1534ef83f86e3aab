package dev.midge.sim.vehicle;

/** A vehicle's physics. */
@FunctionalInterface
public interface Body {
    /** Moves the pose on by a short time, under commands in the order of {@link BodyType#motors}. */
    void advance(float[] commands, double seconds);
}
