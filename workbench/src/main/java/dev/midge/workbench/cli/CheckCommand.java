package dev.midge.workbench.cli;

import dev.midge.dft.analysis.Probing;
import dev.midge.dft.analysis.Specimens;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.host.telemetry.ParameterNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate a config, list its problems, and say which regime each field is in.")
final class CheckCommand implements Runnable {
    /** In cells: building a field's copy takes as long as stepping so many. */
    private static final int LEAST_COST = 300;

    @Parameters(paramLabel = "CONFIG", description = "A vehicle or an architecture.")
    private Path file = Path.of("");

    @Option(
            names = "--parameters",
            description =
                    "Also list what can be tuned live: name at a ground station, key, and value and range in SI units.")
    private boolean parameters;

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    /** A line for each field, as far as there is time. A brain steps once first, so that its constants drive their keys. */
    private static List<String> regimes(Tree.Keys config, Architecture brain) {
        List<Block> fields = brain.elements().stream()
                .filter(block -> block.type().equals("field"))
                .toList();
        List<Supplier<String>> lines = new ArrayList<>();
        Specimens specimens = new Specimens(config, brain);
        long left = Probing.MOST_CELLS;
        for (Block field : fields) {
            long cost = Math.max(LEAST_COST, field.signals().get(0).values().length);
            if (cost > left) {
                lines.add(() -> "  " + field.name() + ": not probed, since that would take too long");
                continue;
            }
            if (left == Probing.MOST_CELLS) {
                brain.step();
            }
            left -= cost;
            Probing probing = specimens.probing(field);
            lines.add(() -> "  " + field.name() + ": " + probing.run());
        }
        return lines.parallelStream().map(Supplier::get).toList();
    }

    @Override
    public void run() {
        Tree.Keys config = tuning.load(file);
        Architecture brain = Configs.architecture(config);
        long cells = brain.elements().stream()
                .flatMap(block -> block.signals().stream())
                .mapToLong(signal -> signal.values().length)
                .sum();
        Console.print("%s: ok, %d elements, %d cells", file, brain.elements().size(), cells);
        Console.OUT.flush();
        regimes(config, brain).forEach(Console.OUT::println);
        List<String> names = parameters ? ParameterNames.of(brain.parameters()) : List.of();
        for (int i = 0; i < names.size(); i++) {
            float least = (float) brain.range(i).least();
            float most = (float) brain.range(i).most();
            String key = brain.parameters().get(i);
            Console.print("%-16s  %s = %s (%s to %s)", names.get(i), key, brain.parameter(i), least, most);
        }
    }
}
