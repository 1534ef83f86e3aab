package dev.midge.host.safety;

import dev.midge.host.command.Order;
import org.jspecify.annotations.Nullable;

/** What a fault leads to, from the mildest to the worst. */
public enum Action {
    /** Carry on, and say so. */
    WARN,
    /** The brain holds its place until it is told to go on. Only a vehicle with a mission sensor can do this or the next two. */
    HOLD,
    /** The brain goes to the nearest rally point or home, and lands. */
    RETURN,
    /** The brain lands where it is. */
    LAND,
    /** Safe outputs until the fault has cleared. */
    FAILSAFE,
    /** Safe outputs until the vehicle is armed again. */
    STOP;

    /** Whether the brain carries it out, with the navigator's help. */
    public boolean navigated() {
        return this == HOLD || this == RETURN || this == LAND;
    }

    /** The worse of the two. */
    Action or(Action other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The task that an order asks for, if it asks for one. */
    public static @Nullable Action orderedBy(Order order) {
        return switch (order) {
            case HOLD -> HOLD;
            case RESUME -> WARN;
            case RETURN -> RETURN;
            case LAND -> LAND;
            default -> null;
        };
    }
}
