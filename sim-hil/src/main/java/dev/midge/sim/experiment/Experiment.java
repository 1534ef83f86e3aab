package dev.midge.sim.experiment;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.Kernels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A checked experiment: all its trials, in an order that the file fixes. */
public final class Experiment {
    private final TrialFactory factory;
    private final List<Trial> trials = new ArrayList<>();
    private final StringBuilder description = new StringBuilder();

    /**
     * Checks a loaded file, and sets up the first trial of each batch to check that too. {@code options} are laid over
     * every case, and {@code chosen} names the cases to keep; all where it is empty.
     */
    public Experiment(String name, Tree.Keys file, Tree.Keys options, List<String> chosen, TrialFactory factory) {
        this.factory = factory;
        Tree.Keys common = file.without(Keys.CASES.key());
        Map<String, Tree> cases = file.find(Keys.CASES.key())
                .map(tree -> tree.asKeys(Keys.CASES.key()).entries())
                .filter(entries -> !entries.isEmpty())
                .orElse(Map.of(name, new Tree.Keys(Map.of(), file.place())));
        for (String choice : chosen) {
            if (!cases.containsKey(choice)) {
                throw Place.of("--case").problem(Spelling.unknown("case", choice, cases.keySet()));
            }
        }
        Problems problems = new Problems();
        cases.forEach((caseName, own) -> {
            if (chosen.isEmpty() || chosen.contains(caseName)) {
                problems.check(() -> add(
                        caseName,
                        ConfigFile.overlay(ConfigFile.overlay(common, own.asKeys("cases." + caseName)), options)));
            }
        });
        problems.throwIfAny();
        trials.stream()
                .filter(trial -> trial.number() == 0 && problems.isEmpty())
                .forEach(trial -> problems.check(() -> rehearse(trial)));
        problems.throwIfAny();
    }

    private void add(String name, Tree.Keys keys) {
        Case of = new Case(name, keys);
        description.append(name).append(ConfigFile.print(keys));
        for (Batch batch : of.batches()) {
            if (trials.size() + of.settings.get(Keys.TRIALS) > Keys.MOST_TRIALS) {
                throw keys.place().problem("more than the limit of " + Keys.MOST_TRIALS + " trials in all");
            }
            for (int number = 0; number < of.settings.get(Keys.TRIALS); number++) {
                trials.add(batch.trial(trials.size(), number));
            }
        }
    }

    private void rehearse(Trial trial) {
        Outcome blank = factory.prepare(trial).outcome();
        trial.batch().judge(List.of(blank));
        trial.batch().of().plots().stream()
                .filter(plot -> plot.kind() == Plot.Kind.MEASURE)
                .forEach(plot -> plot.formulas().forEach(formula -> formula.bind(blank::find)));
    }

    /** The first trial's brain, before its first step. */
    public Architecture brain() {
        return factory.prepare(trials.get(0)).brain();
    }

    /** The first trial's outcome before it has run, which knows the names that formulas may use. */
    public Outcome blank() {
        return factory.prepare(trials.get(0)).outcome();
    }

    /** Runs every trial under each of some overlays, and gives the outcomes by overlay. */
    public List<List<Outcome>> runEach(List<Tree.Keys> overlays, int threads, Kernels kernels)
            throws InterruptedException {
        List<Supplier<Run>> runs = new ArrayList<>();
        for (Tree.Keys overlay : overlays) {
            for (Trial trial : trials) {
                runs.add(() -> factory.prepare(trial, ConfigFile.overlay(factory.config(trial), overlay)));
            }
        }
        List<Outcome> all = finish(runs, threads, kernels, done -> {});
        return IntStream.range(0, overlays.size())
                .mapToObj(i -> all.subList(i * trials.size(), (i + 1) * trials.size()))
                .toList();
    }

    /** Every trial. */
    public List<Trial> trials() {
        return Collections.unmodifiableList(trials);
    }

    /** A hash of the experiment, its options and its configs, by which shards are known to belong together. */
    public String fingerprint() {
        CRC32 hash = new CRC32();
        hash.update(description.toString().getBytes(StandardCharsets.UTF_8));
        trials.stream()
                .filter(trial -> trial.number() == 0)
                .forEach(trial ->
                        hash.update(ConfigFile.print(factory.config(trial)).getBytes(StandardCharsets.UTF_8)));
        return Long.toHexString(hash.getValue());
    }

    /** Runs some trials on so many threads. The outcomes are in the same order, and {@code progress} hears how many there are so far. */
    public List<Outcome> run(List<Trial> some, int threads, Kernels kernels, IntConsumer progress)
            throws InterruptedException {
        List<Supplier<Run>> runs = new ArrayList<>();
        some.forEach(trial -> runs.add(() -> factory.prepare(trial)));
        return finish(runs, threads, kernels, progress);
    }

    private static List<Outcome> finish(List<Supplier<Run>> some, int threads, Kernels kernels, IntConsumer progress)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "trials");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<Outcome>> futures = some.stream()
                    .map(run -> pool.submit(() -> run.get().finish(kernels)))
                    .toList();
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<Outcome> future : futures) {
                outcomes.add(future.get());
                progress.accept(outcomes.size());
            }
            return outcomes;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
