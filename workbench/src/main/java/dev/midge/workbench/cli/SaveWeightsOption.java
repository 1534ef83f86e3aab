package dev.midge.workbench.cli;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Signal;
import dev.midge.sim.experiment.Csv;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that saves what a brain has learned, as a config that {@code --weights} or {@code include} lays over another. */
final class SaveWeightsOption {
    @Option(names = "--save-weights", paramLabel = "FILE", description = "At the end, save what the brain has learned.")
    @Writes(FileKind.WEIGHTS)
    private @Nullable Path file;

    /** Refuses before a run what could only fail after it. */
    void check(Architecture brain) {
        if (file != null
                && brain.elements().stream()
                        .allMatch(block -> block.find(Port.LEARNED).isEmpty())) {
            throw Place.of("--save-weights").problem("the brain has no element that learns");
        }
    }

    void save(Architecture brain) {
        if (file == null) {
            return;
        }
        Map<String, Object> learned = new LinkedHashMap<>();
        for (Block block : brain.elements()) {
            block.find(Port.LEARNED)
                    .map(Signal::values)
                    .ifPresent(values -> learned.put(
                            block.name(),
                            IntStream.range(0, values.length)
                                    .mapToObj(i -> Csv.number(values[i]))
                                    .toList()));
        }
        String yaml = ConfigFile.print(
                Tree.of(Map.of(Port.LEARNED, learned), Place.of(file)).asKeys(""));
        // Weights that could not be read back must not replace ones that can.
        if (brain.firstNonFinite() >= 0) {
            throw Place.of(file).problem("nothing was saved: the brain holds NaN or infinity");
        }
        ConfigFile.parse(yaml, file.toString());
        AtomicFile.write(file, yaml);
    }
}
