package dev.midge.dft.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that one kind of mapping may hold. */
public record Schema(String name, String help, List<Param<?>> params) {
    /** From its keys, in the order in which the reference lists them. */
    public Schema(String name, String help, Param<?>... params) {
        this(name, help, List.of(params));
    }

    /** The same keys and some more, under another name. */
    public Schema extend(String newName, String newHelp, Param<?>... more) {
        List<Param<?>> all = Stream.concat(params.stream(), Stream.of(more)).toList();
        return new Schema(newName, newHelp, all);
    }

    /** Checks a mapping, and refuses it with all its problems. {@code path} is its name in those. */
    public Settings read(Tree tree, String path) {
        Problems problems = new Problems();
        Settings settings = read(tree.asKeys(path), path, problems);
        problems.throwIfAny();
        return settings;
    }

    /** Checks a mapping, and keeps the values that are good. */
    public Settings read(Tree.Keys keys, String path, Problems problems) {
        List<String> known = params.stream().map(Param::key).toList();
        List<String> complaints = new ArrayList<>();
        keys.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                // In {gain: 0,5} YAML sees a second key, 5.
                String complaint = Character.isDigit(key.charAt(0))
                        ? "stray " + Spelling.quote(key) + " after a comma; write numbers with a decimal point"
                        : Spelling.unknown(name + " key", key, known);
                complaints.add(complaint);
                problems.add(value.place().problem(complaint));
            }
        });
        Map<String, Object> values = new LinkedHashMap<>();
        for (Param<?> param : params) {
            String key = param.key();
            Optional<Tree> value =
                    keys.find(key).or(() -> param.fallback().map(yaml -> YamlReader.read(yaml, line -> keys.place())));
            if (value.isPresent()) {
                problems.check(() -> values.put(key, param.read(value.get(), path.isEmpty() ? key : path + "." + key)));
            } else if (param.required() && complaints.stream().noneMatch(line -> line.endsWith("'" + key + "'?"))) {
                problems.add(keys.place()
                        .problem((path.isEmpty() ? "the " + name : path) + " needs '" + key + "': " + param.help()));
            }
        }
        return new Settings(values, keys, path);
    }
}
