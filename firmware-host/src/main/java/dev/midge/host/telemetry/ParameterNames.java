package dev.midge.host.telemetry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** MAVLink's names for a brain's parameters: at most 16 characters, and unique. */
public final class ParameterNames {
    private static final int LONGEST = 16;
    private static final int TAG_RADIX = 36;

    private ParameterNames() {}

    /**
     * A name for each key. {@code brain.course.tau} becomes COURSE_TAU; one that is too long, or that two keys would share, is
     * cut and gets a tag from its key. So a name depends on other keys only where they clash.
     */
    public static List<String> of(List<String> keys) {
        Map<String, Long> uses =
                keys.stream().collect(Collectors.groupingBy(ParameterNames::plain, Collectors.counting()));
        Map<String, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>(uses.keySet());
        for (String key : new TreeSet<>(keys)) {
            String name = plain(key);
            if (name.length() > LONGEST || uses.getOrDefault(name, 0L) > 1) {
                int attempt = 0;
                do {
                    name = tagged(key, attempt++);
                } while (!taken.add(name));
            }
            names.put(key, name);
        }
        return keys.stream().map(key -> names.getOrDefault(key, key)).toList();
    }

    private static String plain(String key) {
        return key.replaceFirst("^brain\\.", "").toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    /** The start of the element's name and of the last word, and three characters of a hash. */
    private static String tagged(String key, int attempt) {
        String word = cut(plain(key.substring(key.lastIndexOf('.') + 1)), 4);
        String element = cut(plain(key.replaceFirst("^(?:brain\\.)?([^.]*).*", "$1")), LONGEST - 5 - word.length());
        int tags = TAG_RADIX * TAG_RADIX * TAG_RADIX;
        String tag = Integer.toString(tags + Math.floorMod(key.hashCode() + attempt, tags), TAG_RADIX)
                .substring(1);
        return element + "_" + word + "_" + tag.toUpperCase(Locale.ROOT);
    }

    private static String cut(String text, int most) {
        return text.substring(0, Math.min(most, text.length()));
    }
}
