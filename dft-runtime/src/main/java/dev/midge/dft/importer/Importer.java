package dev.midge.dft.importer;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Json;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import dev.midge.dft.config.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a cosivina or cedar file, told apart by content. */
public final class Importer {
    private static final int MAX_BYTES = 16 << 20;
    private static final Pattern OPENING = Pattern.compile("\\s*\\{\\s*\"(?!format\")");

    /** A step that stands for a sensor's signal, stretched to some sizes if any are given; or whose input goes to an output. */
    public record Binding(boolean output, String target, List<Integer> sizes) {}

    /** The config, and what its reader should know about it. */
    public record Imported(Tree.Keys config, List<String> remarks) {
        /** As YAML, with the remarks as comments. */
        public String yaml() {
            return remarks.stream()
                            .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "\n")
                            .collect(Collectors.joining())
                    + ConfigFile.print(config);
        }
    }

    private Importer() {}

    /** Whether a file is a JSON object, and not a config of ours. */
    public static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        String text = TextFile.read(file, MAX_BYTES);
        return OPENING.matcher(text).lookingAt() && !text.contains("\"brain\"");
    }

    /** Refuses the file with every step that midge lacks and that is not bound. */
    public static Imported read(Path file, Map<String, Binding> bindings) {
        String text = TextFile.read(file, MAX_BYTES);
        Json root = text.isBlank() ? new Json("", "", List.of(), Place.of(file)) : Json.parse(text, file.toString());
        if (root.find("simulator").isPresent()) {
            return Cosivina.read(root.get("simulator"), new ImportedConfig(Place.of(file), 1, bindings));
        }
        if (root.find("steps").isPresent() || root.find("groups").isPresent()) {
            return Cedar.read(root, new ImportedConfig(Place.of(file), 0, bindings));
        }
        throw Place.of(file)
                .problem("neither a cosivina file, which has 'simulator', nor a cedar one, which has 'steps'");
    }
}
