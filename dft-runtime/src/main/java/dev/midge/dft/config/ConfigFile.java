package dev.midge.dft.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Loads a config file with all that it includes, and applies {@code key=value} overrides. */
public final class ConfigFile {
    /** The newest format that this version reads. */
    public static final int FORMAT = 1;

    /** The key under which parameters are given other values by their whole keys. */
    public static final String TUNED = "tuned";

    private static final int MAX_FILES = 64;
    private static final String INCLUDE = "include";

    private final Deque<Path> open = new ArrayDeque<>();
    private final List<Path> files = new ArrayList<>();

    private final BiFunction<Path, Tree.Keys, Tree.Keys> amend;

    private ConfigFile(BiFunction<Path, Tree.Keys, Tree.Keys> amend) {
        this.amend = amend;
    }

    /** The merged tree, without {@code format} and {@code include}. */
    public static Tree.Keys load(Path file, List<String> overrides) {
        return override(loadAmended(file, (each, keys) -> keys), overrides);
    }

    /** The merged tree, where {@code amend} may change what each file comes to before any file that includes it is laid over it. */
    public static Tree.Keys loadAmended(Path file, BiFunction<Path, Tree.Keys, Tree.Keys> amend) {
        return new ConfigFile(amend).read(file);
    }

    /** A config file, and then every file that it includes. */
    public static List<Path> filesOf(Path file) {
        ConfigFile loader = new ConfigFile((each, keys) -> keys);
        loader.read(file);
        return loader.files.stream().distinct().toList();
    }

    /** One config laid over another, as a file is laid over those that it includes. */
    public static Tree.Keys overlay(Tree.Keys base, Tree.Keys over) {
        return new Tree.Keys(merge(base, over).asKeys("a config").entries(), base.place());
    }

    /** Reads a config that is not in a file, and so includes nothing. */
    public static Tree.Keys parse(String text, String source) {
        return withoutFormat(YamlReader.read(text, line -> new Place(source, line)));
    }

    /** A config as one YAML text that {@link #parse} reads back. */
    public static String print(Tree.Keys config) {
        return "format: " + FORMAT + "\n" + YamlWriter.write(config);
    }

    /** Reads any one value. */
    public static Tree parseValue(String yaml, String source) {
        return YamlReader.read(yaml, line -> new Place(source, line));
    }

    /** The YAML that {@link #parseValue} reads back. */
    public static String printValue(Tree value) {
        return YamlWriter.write(value);
    }

    /** Applies overrides such as {@code brain.course.inputs.0.gain=2}. An empty value removes the key. */
    public static Tree.Keys override(Tree.Keys config, List<String> overrides) {
        Tree result = config;
        for (String override : overrides) {
            Place place = Place.of("--set " + Spelling.quote(override));
            int equals = override.indexOf('=');
            List<String> path =
                    List.of(override.substring(0, Math.max(0, equals)).strip().split("\\.", -1));
            if (path.contains("") || path.size() > YamlReader.MAX_DEPTH) {
                throw place.problem("write it as key=value, such as brain.course.tau=200ms");
            }
            result = override(
                    result.asKeys("a config"),
                    String.join(".", path),
                    YamlReader.read(override.substring(equals + 1), line -> place));
        }
        return result.asKeys("a config");
    }

    /** Applies one override whose value has been read already. */
    public static Tree.Keys override(Tree.Keys config, String key, Tree value) {
        List<String> path = List.of(key.split("\\.", -1));
        if (path.contains("") || path.size() > YamlReader.MAX_DEPTH) {
            throw value.place().problem(Spelling.quote(key) + " is no key; write one such as brain.course.tau");
        }
        return untuned(set(config, path, value).asKeys("a config"), key);
    }

    /** An override also comes before any tuned value of its key, or of the keys within it. */
    private static Tree.Keys untuned(Tree.Keys config, String key) {
        if (!(config.find(TUNED).orElse(null) instanceof Tree.Keys tuned)) {
            return config;
        }
        Map<String, Tree> rest = new LinkedHashMap<>(tuned.entries());
        rest.keySet().removeIf(name -> (name + ".").startsWith(key + "."));
        return config.with(TUNED, new Tree.Keys(rest, tuned.place()));
    }

    private Tree.Keys read(Path file) {
        String text = TextFile.read(file, YamlReader.MAX_BYTES);
        Tree.Keys own = parse(text, file.toString());
        files.add(file);
        open.push(file.toAbsolutePath().normalize());
        Tree merged = new Tree.Keys(Map.of(), own.place());
        for (Tree name : own.find(INCLUDE).map(Param::itemsOf).orElse(List.of())) {
            merged = merge(merged, read(included(file, name)));
        }
        open.pop();
        return amend.apply(file, merge(merged, own.without(INCLUDE)).asKeys("a config"));
    }

    private Path included(Path parent, Tree name) {
        Path file;
        try {
            file = parent.resolveSibling(name.asText(INCLUDE)).normalize();
        } catch (InvalidPathException e) {
            throw name.place().problem("cannot include that name: " + e.getReason());
        }
        if (!Files.isRegularFile(file)) {
            throw name.place().problem("cannot include " + file + ": no such file");
        }
        if (open.contains(file.toAbsolutePath().normalize())) {
            throw name.place().problem(file + " includes itself");
        }
        if (files.size() > MAX_FILES) {
            throw name.place().problem("more than the limit of " + MAX_FILES + " included files");
        }
        return file;
    }

    private static Tree.Keys withoutFormat(Tree tree) {
        Tree.Keys keys = tree.asKeys("a config");
        Tree format = keys.find("format")
                .orElseThrow(() -> keys.place().problem("a config needs the line 'format: " + FORMAT + "'"));
        if (!format.asText("format").equals(Integer.toString(FORMAT))) {
            throw format.place()
                    .problem("format " + Spelling.quote(format.asText("format"))
                            + " is not known; this midge reads format " + FORMAT);
        }
        return keys.without("format");
    }

    /** Mappings merge key by key, unless the later one names its own type or device; anything else is replaced. */
    private static Tree merge(Tree base, Tree over) {
        if (!(base instanceof Tree.Keys old)
                || !(over instanceof Tree.Keys later)
                || later.find("type").isPresent()
                || later.find("device").isPresent()) {
            return over;
        }
        Map<String, Tree> entries = new LinkedHashMap<>(old.entries());
        later.entries().forEach((key, value) -> entries.merge(key, value, ConfigFile::merge));
        return new Tree.Keys(entries, later.place());
    }

    private static Tree set(Tree tree, List<String> path, Tree value) {
        if (path.isEmpty()) {
            return value;
        }
        String key = path.get(0);
        List<String> rest = path.subList(1, path.size());
        boolean remove =
                rest.isEmpty() && value instanceof Tree.Text text && text.text().isEmpty();
        if (tree instanceof Tree.Items list) {
            List<Tree> items = new ArrayList<>(list.items());
            int index = key.matches("\\d{1,6}") ? Integer.parseInt(key) : items.size();
            if (index >= items.size()) {
                throw value.place()
                        .problem(Spelling.quote(key) + " is no position in a list of " + items.size()
                                + "; count from 0");
            }
            if (remove) {
                items.remove(index);
            } else {
                items.set(index, set(items.get(index), rest, value));
            }
            return new Tree.Items(items, list.place());
        }
        if (!(tree instanceof Tree.Keys keys)) {
            throw value.place().problem("the value at " + tree.place() + " has no key " + Spelling.quote(key));
        }
        if (remove) {
            if (keys.find(key).isEmpty()) {
                throw value.place()
                        .problem(Spelling.unknown("key", key, keys.entries().keySet()));
            }
            return keys.without(key);
        }
        return keys.with(key, set(keys.find(key).orElse(new Tree.Keys(Map.of(), value.place())), rest, value));
    }
}
