package dev.midge.sim.experiment;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The swept and drawn values of one trial, which the file calls {@code $name}, or {@code $name.part} for a part of one. */
public record Variables(Map<String, Tree> values) {
    /** Each value as short text, by its name. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, show(value)));
        return texts;
    }

    Variables with(String name, Tree value) {
        Map<String, Tree> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Variables(more);
    }

    /** A copy in which each value that is a variable's name has become that variable's value. */
    Tree fill(Tree tree) {
        if (tree instanceof Tree.Keys keys) {
            Map<String, Tree> entries = new LinkedHashMap<>();
            keys.entries().forEach((key, value) -> entries.put(key, fill(value)));
            return new Tree.Keys(entries, keys.place());
        }
        if (tree instanceof Tree.Items list) {
            return new Tree.Items(list.items().stream().map(this::fill).toList(), list.place());
        }
        String text = ((Tree.Text) tree).text();
        return text.startsWith("$") ? find(text, tree.place()) : tree;
    }

    /** A variable in a formula. */
    Term number(String name, Place place) {
        if (!name.startsWith("$")) {
            throw place.problem(
                    Spelling.quote(name) + " means nothing here; use numbers, and variables such as $speed");
        }
        String text = find(name, place).asText(name);
        return Term.constant(
                switch (text) {
                    case "true" -> 1;
                    case "false" -> 0;
                    default -> Quantity.parse(text, name, place).value();
                });
    }

    private Tree find(String name, Place place) {
        Map<String, Tree> parts = values;
        Tree found = null;
        for (String part : name.substring(1).split("\\.", -1)) {
            Tree next = parts.get(part);
            if (next == null) {
                throw place.problem(Spelling.unknown(found == null ? "variable" : "part", part, parts.keySet()));
            }
            found = next;
            parts = partsOf(next);
        }
        return Objects.requireNonNull(found);
    }

    private static Map<String, Tree> partsOf(Tree tree) {
        if (tree instanceof Tree.Keys keys) {
            return keys.entries();
        }
        Map<String, Tree> parts = new LinkedHashMap<>();
        if (tree instanceof Tree.Items list) {
            list.items().forEach(item -> parts.put(Integer.toString(parts.size()), item));
        }
        return parts;
    }

    private static String show(Tree tree) {
        return tree instanceof Tree.Text text
                ? text.text()
                : partsOf(tree).entrySet().stream()
                        .map(part -> (tree instanceof Tree.Keys ? part.getKey() + ": " : "") + show(part.getValue()))
                        .collect(Collectors.joining(", ", "[", "]"));
    }
}
