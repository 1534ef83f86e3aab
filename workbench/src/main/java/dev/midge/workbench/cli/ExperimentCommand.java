package dev.midge.workbench.cli;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.FileAccess;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.sim.experiment.Experiment;
import dev.midge.sim.experiment.Outcome;
import dev.midge.sim.experiment.Results;
import dev.midge.sim.experiment.Shards;
import dev.midge.sim.experiment.Trial;
import dev.midge.sim.experiment.TrialFactory;
import dev.midge.workbench.board.CalibrationFile;
import dev.midge.workbench.plot.TrialPlots;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description = "Run the trials of an experiment, and check what it expects. Exit 1 where an expectation fails.")
final class ExperimentCommand implements Callable<Integer> {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/([1-9]\\d{0,5})");

    private static final int REPORTS = 10;

    @Parameters(paramLabel = "FILE", description = "An experiment.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where trials.csv, junit.xml and plots.png go (default: midge-results/NAME).")
    private @Nullable Path out;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Trials for each case and swept value, instead of the file's.")
    private @Nullable Long trials;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed, instead of the file's.")
    private @Nullable Long seed;

    @Option(
            names = "--duration",
            paramLabel = "S",
            converter = Seconds.class,
            description = "The seconds that a trial lasts, instead of the file's.")
    private @Nullable Long durationNanos;

    @Option(
            names = "--ground",
            paramLabel = "IMAGE",
            description = "A picture to tile the ground with, instead of the file's ground.")
    private @Nullable Path ground;

    @Option(names = "--case", paramLabel = "NAME", description = "Run only this case; may be repeated.")
    private List<String> cases = new ArrayList<>();

    @Mixin
    private Cores cores = new Cores();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run one of N parts, counted from 0 or from 1, and save it for --merge.")
    private @Nullable String shard;

    @Option(
            names = "--merge",
            paramLabel = "SHARD",
            arity = "1..*",
            description = "Judge these shards as a whole. Give the options that they were run with.")
    private List<Path> shards = new ArrayList<>();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public Integer call() throws InterruptedException {

        if (ground != null && !Files.isRegularFile(ground)) {
            throw Place.of("--ground").problem("there is no file " + Spelling.quote(ground.toString()));
        }
        String name = CalibrationFile.stem(file);
        TrialFactory factory = new TrialFactory(ConfigOptions::read, tuning::apply, Plugins.types());
        Experiment experiment = new Experiment(name, ConfigFile.load(file, List.of()), options(), cases, factory);
        Path folder = out == null ? Path.of("midge-results", name) : out;
        List<Path> inputs = Stream.of(ConfigFile.filesOf(file), factory.files(), shards)
                .flatMap(List::stream)
                .toList();
        if (shard != null) {
            runShard(experiment, shard, folder, inputs);
            return 0;
        }
        Path csv = target(folder, "trials.csv", FileKind.CSV, inputs);
        Path junit = target(folder, "junit.xml", FileKind.XML, inputs);
        Path plots = target(folder, "plots.png", FileKind.PNG, inputs);
        List<Outcome> outcomes = shards.isEmpty() ? run(experiment, experiment.trials()) : merge(experiment);
        Results results = new Results(name, outcomes);
        Console.print("%s", results.table());
        Console.OUT.flush();
        Results.writeCsv(outcomes, csv);
        AtomicFile.write(junit, results.junit());
        TrialPlots.of(outcomes).ifPresent(sheet -> sheet.write(plots));
        Logger.info("results are in " + folder);
        return results.failures() == 0 ? 0 : Main.FAILED;
    }

    private Tree.Keys options() {
        Map<String, Tree> keys = new LinkedHashMap<>();
        putOption(keys, "trials", trials);
        putOption(keys, "seed", seed);
        putOption(keys, "duration", durationNanos == null ? null : BigDecimal.valueOf(durationNanos, 9) + "s");
        putOption(keys, "ground", ground);
        return new Tree.Keys(keys, Place.of(file));
    }

    private static void putOption(Map<String, Tree> keys, String key, @Nullable Object value) {
        if (value != null) {
            keys.put(key, Tree.of(value, Place.of("--" + key)));
        }
    }

    private void runShard(Experiment experiment, String part, Path folder, List<Path> inputs)
            throws InterruptedException {
        Matcher form = SHARD.matcher(part);
        if (!form.matches() || Integer.parseInt(form.group(1)) > Integer.parseInt(form.group(2)) || !shards.isEmpty()) {
            throw Place.of("--shard").problem("write it as I/N, such as 2/8, with I at most N, and without --merge");
        }
        int index = Integer.parseInt(form.group(1));
        int count = Integer.parseInt(form.group(2));
        Path saved = target(folder, index + "-of-" + count + ".shard", FileKind.SHARD, inputs);
        Path csv = target(folder, index + "-of-" + count + ".csv", FileKind.CSV, inputs);
        List<Trial> own = experiment.trials().stream()
                .filter(trial -> trial.index() % count == index % count)
                .toList();
        List<Outcome> outcomes = run(experiment, own);
        AtomicFile.write(saved, Shards.print(experiment, outcomes));
        Results.writeCsv(outcomes, csv);
        Console.print(
                "%d of %d trials are in %s; --merge judges all shards",
                outcomes.size(), experiment.trials().size(), saved);
    }

    /** Shards hold no time courses, so the few trials that are plotted run again. */
    private List<Outcome> merge(Experiment experiment) throws InterruptedException {
        List<Outcome> outcomes = new ArrayList<>(Shards.merge(experiment, shards));
        for (Outcome again : run(
                experiment, experiment.trials().stream().filter(Trial::traced).toList())) {
            if (!outcomes.set(again.trial().index(), again).values().equals(again.values())) {
                throw Place.of("--merge")
                        .problem(
                                "a trial comes out differently here than in its shard; use the same midge and pictures everywhere");
            }
        }
        return outcomes;
    }

    private List<Outcome> run(Experiment experiment, List<Trial> some) throws InterruptedException {
        return experiment.run(some, cores.count(), tuning.kernels.resolve(Logger::warn), done -> {
            if (some.size() >= 2 * REPORTS && done * REPORTS / some.size() > (done - 1) * REPORTS / some.size()) {
                Logger.info(done + " of " + some.size() + " trials");
            }
        });
    }

    /** A result's file, in a folder that is made if need be. */
    static Path target(Path folder, String name, FileKind kind, List<Path> inputs) {
        FileAccess.run("make", folder, () -> Files.createDirectories(folder));
        Path target = folder.resolve(name);
        List<Overwriting.Use> uses = inputs.stream()
                .map(input -> new Overwriting.Use(input, "read by the experiment"))
                .toList();
        Overwriting.refuse(target, kind, uses);
        return target;
    }
}
