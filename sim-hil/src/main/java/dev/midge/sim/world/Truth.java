package dev.midge.sim.world;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * The simulator's true quantities by name, in SI units, and the levers by which an experiment changes the world. Only
 * experiments and reports hold it; a brain has nothing but its sensors.
 */
public final class Truth {
    private final Map<String, DoubleSupplier> quantities = new TreeMap<>();
    private final Map<String, DoubleConsumer> levers = new TreeMap<>();

    /** Adds a quantity, which experiments read as {@code truth.NAME}. */
    public void add(String name, DoubleSupplier value) {
        quantities.put(name, value);
    }

    /** Adds something that an event can set, under its key in the {@code sim} section. */
    public void lever(String key, DoubleConsumer change) {
        levers.put("sim." + key, change);
    }

    /** The quantities. */
    public Map<String, DoubleSupplier> quantities() {
        return Collections.unmodifiableMap(quantities);
    }

    /** The levers, by their whole keys. */
    public Map<String, DoubleConsumer> levers() {
        return Collections.unmodifiableMap(levers);
    }
}
