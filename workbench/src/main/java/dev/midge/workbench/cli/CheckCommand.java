package dev.midge.workbench.cli;

import dev.midge.dft.engine.Architecture;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate a config, and list every problem.")
final class CheckCommand implements Runnable {
    @Parameters(paramLabel = "CONFIG", description = "A vehicle or an architecture.")
    private Path file = Path.of("");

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
    }
}
