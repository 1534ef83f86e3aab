package dev.midge.dft.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A config before it is checked. Scalars stay text, so that only a declared parameter decides what they mean. */
public sealed interface Tree {
    /** Where it was written; for the value of a key, the key's line. */
    Place place();

    /** A scalar. */
    record Text(String text, Place place) implements Tree {}

    /** A list. */
    record Items(List<Tree> items, Place place) implements Tree {}

    /** A mapping, in the order in which it was written. */
    record Keys(Map<String, Tree> entries, Place place) implements Tree {
        /** The value of a key, if it has one. */
        public Optional<Tree> find(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        /** A copy with one key set. */
        public Keys with(String key, Tree value) {
            Map<String, Tree> copy = new LinkedHashMap<>(entries);
            copy.put(key, value);
            return new Keys(copy, place);
        }

        /** A copy without one key. */
        public Keys without(String key) {
            Map<String, Tree> copy = new LinkedHashMap<>(entries);
            copy.remove(key);
            return new Keys(copy, place);
        }
    }

    /** Converts nested maps, lists and scalars. */
    static Tree of(Object value, Place place) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Tree> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), of(item, place)));
            return new Keys(entries, place);
        }
        if (value instanceof List<?> list) {
            return new Items(list.stream().map(item -> of(item, place)).toList(), place);
        }
        return new Text(value.toString(), place);
    }

    /** This as a mapping; {@code path} names it in the refusal if it is none. */
    default Keys asKeys(String path) {
        if (this instanceof Keys keys) {
            return keys;
        }
        if (this instanceof Text text && text.text().isEmpty()) {
            return new Keys(Map.of(), place());
        }
        throw place().problem(path + " needs keys and values (key: value), but is " + describe());
    }

    /** This as a scalar; {@code path} names it in the refusal if it is none. */
    default String asText(String path) {
        if (this instanceof Text text && !text.text().isEmpty()) {
            return text.text();
        }
        throw place().problem(path + " needs a single value, but is " + describe());
    }

    private String describe() {
        if (this instanceof Text text) {
            return text.text().isEmpty() ? "empty" : Spelling.quote(text.text());
        }
        return this instanceof Items ? "a list" : "a mapping";
    }
}
