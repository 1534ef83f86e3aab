package dev.midge.workbench.cli;

import dev.midge.dft.engine.Architecture;
import dev.midge.host.station.ParameterNames;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate a config, and list every problem.")
final class CheckCommand implements Runnable {
    @Parameters(paramLabel = "CONFIG", description = "A vehicle or an architecture.")
    private Path file = Path.of("");

    @Option(
            names = "--parameters",
            description =
                    "Also list what can be tuned live: name at a ground station, key, and value and range in SI units.")
    private boolean parameters;

    @Mixin
    private Tuning tuning = new Tuning();

    @Override
    public void run() {
        Architecture brain = Configs.architecture(tuning.load(file));
        long cells = brain.elements().stream()
                .flatMap(block -> block.signals().stream())
                .mapToLong(signal -> signal.values().length)
                .sum();
        Console.print("%s: ok, %d elements, %d cells", file, brain.elements().size(), cells);
        List<String> names = parameters ? ParameterNames.of(brain.parameters()) : List.of();
        for (int i = 0; i < names.size(); i++) {
            Console.print(
                    "%-16s  %s = %s (%s to %s)",
                    names.get(i),
                    brain.parameters().get(i),
                    brain.parameter(i),
                    (float) brain.range(i).least(),
                    (float) brain.range(i).most());
        }
    }
}
