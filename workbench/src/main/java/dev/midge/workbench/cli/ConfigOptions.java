package dev.midge.workbench.cli;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Tree;
import dev.midge.dft.importer.Importer;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.workbench.board.CalibrationFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that loads a config. */
final class ConfigOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in brain.course.tau=200ms. An empty value removes it.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--kernels",
            paramLabel = "auto|vector|plain",
            description = "Which kernels to use; all give the same results.")
    KernelChoice kernels = KernelChoice.AUTO;

    @Option(names = "--weights", paramLabel = "FILE", description = "Start with what --save-weights saved.")
    private @Nullable Path weights;

    @Option(
            names = "--overlay",
            paramLabel = "FILE",
            description = "Lay a config over this one, such as 'tune' and the dashboard write; may be repeated.")
    private List<Path> overlays = new ArrayList<>();

    Tree.Keys load(Path file) {
        return apply(read(file));
    }

    static Tree.Keys read(Path file) {
        return Importer.recognises(file) ? Importer.read(file, Map.of()).config() : CalibrationFile.load(file);
    }

    Tree.Keys apply(Tree.Keys config) {
        return ConfigFile.override(
                Stream.concat(overlays.stream(), Stream.ofNullable(weights))
                        .map(file -> ConfigFile.load(file, List.of()))
                        .reduce(config, ConfigFile::overlay),
                overrides);
    }

    boolean changesNothing() {
        return overrides.isEmpty() && overlays.isEmpty() && weights == null;
    }
}
