package dev.midge.host.log.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns names into identifiers that ROS 2 and file systems accept, and keeps them distinct. */
public final class Identifiers {
    private final Set<String> used = new HashSet<>();

    /** None of {@code reserved} will be given out. */
    public Identifiers(String... reserved) {
        used.addAll(List.of(reserved));
    }

    /** Lower-case letters, digits and single underscores, starting with a letter. */
    public String of(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        String base = plain.matches("[a-z].*") ? plain : "x" + plain;
        String unique = base;
        for (int n = 2; !used.add(unique); n++) {
            unique = base + "_" + n;
        }
        return unique;
    }
}
