package dev.midge.dft;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.importer.Importer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes architectures that run with no vehicle. They start on plain kernels; see {@link Architecture#warmUp}. */
public final class Architectures {
    /** The top-level keys of an architecture file. */
    public static final Schema SCHEMA = new Schema(
            "architecture",
            "A brain with no vehicle.",
            Blueprint.STEP,
            Blueprint.SEED,
            Blueprint.BRAIN,
            Blueprint.GROUPS,
            Blueprint.SCHEDULE,
            Blueprint.LEARNED,
            Blueprint.TUNED);

    private Architectures() {}

    /** Loads a YAML file, or a cedar or cosivina one, with overrides of the form {@code key=value}. */
    public static Architecture load(Path file, String... overrides) {
        Tree.Keys config =
                Importer.recognises(file) ? Importer.read(file, Map.of()).config() : ConfigFile.load(file, List.of());
        return of(ConfigFile.override(config, List.of(overrides)), Elements.CATALOGUE);
    }

    /** Reads YAML text. */
    public static Architecture parse(String yaml, String... overrides) {
        return of(ConfigFile.override(ConfigFile.parse(yaml, "yaml"), List.of(overrides)), Elements.CATALOGUE);
    }

    /** Starts an architecture in Java, with an Euler step such as "10ms". */
    public static ArchitectureBuilder builder(String step) {
        return new ArchitectureBuilder(step);
    }

    /** Builds a loaded config from the given element types. */
    public static Architecture of(Tree.Keys config, Catalogue<ElementType> types) {
        return of(config, Map.of(), types);
    }

    static Architecture of(Tree.Keys config, Map<String, List<Port>> inputs, Catalogue<ElementType> types) {
        Problems problems = new Problems();
        Settings settings = SCHEMA.read(config, "", problems);
        Optional<Blueprint> blueprint =
                settings.find(Blueprint.BRAIN).map(brain -> new Blueprint(settings, inputs, types, problems));
        if (blueprint.isEmpty() || settings.find(Blueprint.STEP).isEmpty()) {
            problems.throwIfAny();
        }
        int seed = settings.find(Blueprint.SEED).orElse(0);
        return blueprint.orElseThrow().build(settings.get(Blueprint.STEP), seed);
    }
}
