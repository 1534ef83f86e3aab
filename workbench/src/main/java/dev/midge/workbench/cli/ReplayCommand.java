package dev.midge.workbench.cli;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.runtime.Replay;
import dev.midge.host.safety.Rules;
import dev.midge.sim.experiment.CsvFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Run a log's inputs through the controller again. Exit 0 where every output matches.")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LOG", description = "A log.")
    private Path file = Path.of("");

    @Option(names = "--brain", paramLabel = "CONFIG", description = "Replay with the brain of this file instead.")
    private @Nullable Path brain;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write each output as recorded and as replayed.")
    @Writes(FileKind.CSV)
    private @Nullable Path csv;

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public Integer call() {
        try (LogReader log = new LogReader(file)) {
            boolean unchanged = brain == null && tuning.changesNothing();
            Replay replay = new Replay(
                    log,
                    Vehicle.read(
                            config(log.manifest()),
                            Plugins.types(),
                            Rules.of(log.manifest().format())),
                    unchanged);
            replay.runtime().controller().brain().use(tuning.kernels.resolve(Logger::warn));
            Comparison comparison;
            try (CsvFile table =
                    csv == null ? null : new CsvFile(csv, columns(log.manifest().outputs()))) {
                if (table != null) {
                    replay.runtime()
                            .listen((inputs, outputs, late, busy) -> table.time(inputs.timeNanos())
                                    .numbers(log.tick().commands())
                                    .numbers(outputs.commands())
                                    .endRow());
                }
                comparison = replay.run();
            }
            Stream.concat(log.flaws().stream(), replay.notes().stream())
                    .forEach(note -> Logger.warn(file + ": " + note));
            return report(comparison, unchanged, log.manifest().build());
        }
    }

    private Tree.Keys config(Manifest manifest) {
        Tree.Keys config = ConfigFile.parse(manifest.config(), file + " (config)");
        if (brain != null) {
            Tree.Keys other = ConfigFile.load(brain, List.of());
            String key = Blueprint.BRAIN.key();
            for (String along : List.of(
                    Blueprint.GROUPS.key(), Blueprint.SCHEDULE.key(), Blueprint.LEARNED.key(), Blueprint.TUNED.key())) {
                config = other.find(along).isPresent()
                        ? config.with(along, other.find(along).orElseThrow())
                        : config.without(along);
            }
            config = config.with(
                    key, other.find(key).orElseThrow(() -> other.place().problem("there is no 'brain' in this file")));
        }
        return tuning.apply(config);
    }

    private static List<String> columns(List<String> outputs) {
        return Stream.of(Stream.of("t"), outputs.stream(), outputs.stream().map(name -> name + " replayed"))
                .flatMap(names -> names)
                .toList();
    }

    private static int report(Comparison comparison, boolean unchanged, String build) {
        if (comparison.ticks() == 0) {
            Console.print("the log has no tick that can be replayed");
            return Main.FAILED;
        }
        Stream.concat(comparison.firstElement().stream(), comparison.firstOutput().stream())
                .forEach(first -> Console.print(
                        "first difference at tick %d (%.3f s): %s",
                        first.tick(), first.timeNanos() / 1e9, first.what()));
        if (comparison.firstOutput().isEmpty()
                && (!unchanged || comparison.firstElement().isEmpty())) {
            Console.print("%d ticks replayed; every output matches", comparison.ticks());
            return 0;
        }
        for (Comparison.Spread spread : comparison.spreads()) {
            Console.print(
                    "%s: differs in %d of %d ticks, by %.4g rms and %.4g at most",
                    Spelling.quote(spread.output()),
                    spread.ticksDiffering(),
                    comparison.ticks(),
                    spread.rms(),
                    spread.largest());
        }
        if (!build.equals(Build.VERSION)) {
            Logger.warn("the log was made by midge " + Spelling.quote(build) + ", and this is " + Build.VERSION);
        }
        return Main.FAILED;
    }
}
