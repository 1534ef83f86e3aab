package dev.midge.workbench.cli;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.kernel.Kernels;
import dev.midge.sim.experiment.Experiment;
import dev.midge.sim.experiment.Results;
import dev.midge.sim.experiment.Search;
import dev.midge.sim.experiment.TrialFactory;
import dev.midge.sim.experiment.Tuner;
import dev.midge.workbench.board.CalibrationFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description =
                "Search the parameters under an experiment's 'tune' key, check the best on fresh seeds, and write an overlay. Exit 1 where that check fails.")
final class TuneCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "An experiment.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where tuned.yaml and the journal go (default: midge-results/NAME). With a journal there, it resumes.")
    private @Nullable Path out;

    @Mixin
    private Cores cores = new Cores();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public Integer call() throws InterruptedException {
        String name = CalibrationFile.stem(file);
        Tree.Keys keys = ConfigFile.load(file, List.of());
        Search search = Search.of(keys);
        TrialFactory factory = new TrialFactory(ConfigOptions::read, tuning::apply, Plugins.types());
        Experiment training =
                new Experiment(name, keys, option("trials", search.trials()), search.chosen(keys), factory);
        int firstFresh = training.trials().get(0).seed() + search.trials();
        Experiment fresh = new Experiment(name, keys, option("seed", firstFresh), search.chosen(keys), factory);
        Path folder = out == null ? Path.of("midge-results", name) : out;
        List<Path> inputs = Stream.concat(ConfigFile.filesOf(file).stream(), factory.files().stream())
                .toList();
        Path overlayFile = ExperimentCommand.target(folder, "tuned.yaml", FileKind.OVERLAY, inputs);
        Tuner tuner = new Tuner(search, training, folder.resolve("tuning.journal"));
        int threads = cores.count();
        Kernels kernels = tuning.kernels.resolve(Logger::info);
        Tree.Keys overlay = tuner.run(threads, kernels, Logger::info);
        AtomicFile.write(overlayFile, ConfigFile.print(overlay));
        Logger.info("checking the best on seeds from " + firstFresh + ", which it was not tuned on");
        Results results = new Results(
                name, fresh.runEach(List.of(overlay), threads, kernels).get(0));
        Console.print("%s\n\n%s", ConfigFile.printValue(overlay).strip(), results.table());
        Console.OUT.flush();
        Logger.info("use it with --overlay " + overlayFile);
        return results.failures() == 0 ? 0 : Main.FAILED;
    }

    private Tree.Keys option(String key, int value) {
        return Tree.of(Map.of(key, value), Place.of(file)).asKeys("");
    }
}
