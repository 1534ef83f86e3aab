package dev.midge.dft.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The kinds of something that a config can name under one key, such as {@code type} or {@code device}.
 *
 * @param <T> what is listed
 */
public final class Catalogue<T extends Catalogue.Entry> {
    /** Something that declares its name and keys. */
    public interface Entry {
        /** Its name, help and keys. */
        Schema schema();
    }

    /** The kind that a mapping named, and the rest of its keys. */
    public record Choice<T>(T kind, Settings settings) {}

    private final String key;
    private final List<T> entries;

    /** A catalogue whose entries are chosen by the value of {@code key}. */
    public Catalogue(String key, List<? extends T> entries) {
        this.key = key;
        this.entries = List.copyOf(entries);
    }

    /** A larger catalogue. */
    public Catalogue<T> with(List<? extends T> more) {
        List<T> all = new ArrayList<>(entries);
        all.addAll(more);
        return new Catalogue<>(key, all);
    }

    /** The key that names an entry. */
    public String key() {
        return key;
    }

    /** All entries. */
    public List<T> entries() {
        return entries;
    }

    /** Finds the kind that a mapping names, and checks its other keys. The kind's name alone will do. */
    public Choice<T> read(Tree tree, String path) {
        Tree.Keys keys = tree instanceof Tree.Text ? new Tree.Keys(Map.of(key, tree), tree.place()) : tree.asKeys(path);
        List<String> names =
                entries.stream().map(entry -> entry.schema().name()).toList();
        Tree name = keys.find(key)
                .orElseThrow(() -> keys.place()
                        .problem(path + " needs '" + key + "' (is its name spelt right?); choose from "
                                + String.join(", ", names)));
        int index = names.indexOf(name.asText(path + "." + key));
        if (index < 0) {
            throw name.place().problem(Spelling.unknown(key, name.asText(key), names));
        }
        T kind = entries.get(index);
        return new Choice<>(kind, kind.schema().read(keys.without(key), path));
    }
}
