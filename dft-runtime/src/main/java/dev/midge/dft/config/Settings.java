package dev.midge.dft.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A checked mapping: each declared key has its value, or its default. */
public final class Settings {
    private final Map<String, Object> values;
    private final Tree.Keys written;
    private final String path;

    Settings(Map<String, Object> values, Tree.Keys written, String path) {
        this.values = values;
        this.written = written;
        this.path = path;
    }

    /** The value of a key that is required or has a default. */
    public <T> T get(Param<T> param) {
        return find(param).orElseThrow(() -> new IllegalStateException(path + " has no " + param.key()));
    }

    /** The value of an optional key. */
    @SuppressWarnings("unchecked") // the same parameter made the value
    public <T> Optional<T> find(Param<T> param) {
        return Optional.ofNullable((T) values.get(param.key()));
    }

    /** Whether the mapping itself has a key, and not only its default. */
    public boolean states(Param<?> param) {
        return written.find(param.key()).isPresent();
    }

    /** Its dotted name, such as {@code brain.course}. */
    public String path() {
        return path;
    }

    /** A refusal of the mapping as a whole. */
    public BadInputException problem(String message) {
        return written.place().problem(path + " " + message);
    }

    /** A refusal of one key's value. */
    public BadInputException problem(Param<?> param, String message) {
        Place place = written.find(param.key()).orElse(written).place();
        return place.problem((path.isEmpty() ? "" : path + ".") + param.key() + " " + message);
    }

    /** Every plain value inside, depth first in the order of declaration. A signal's name is a {@link Reference}. */
    public Stream<Object> leaves() {
        return values.values().stream().flatMap(Settings::leaves);
    }

    private static Stream<Object> leaves(Object value) {
        if (value instanceof Settings nested) {
            return nested.leaves();
        }
        if (value instanceof List<?> list) {
            return list.stream().flatMap(Settings::leaves);
        }
        if (value instanceof Tunable.Driven driven) {
            return Stream.of(driven.source());
        }
        if (value instanceof Tunable.Fixed fixed) {
            return leaves(fixed.quantity());
        }
        return Stream.of(value instanceof Quantity quantity ? quantity.value() : value);
    }
}
