package dev.midge.sim.experiment;

import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.Kernels;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Searches an experiment's parameters. Every candidate meets the same seeds. */
public final class Tuner {
    /** The score of a candidate that has none. */
    private static final double WORST = 1e30;

    private final Search search;
    private final Experiment training;
    private final List<Search.Span> spans;
    private final Architecture brain;
    private final CmaEs strategy;
    private final TuningJournal journal;

    /** Checks the search against the brain, and reads any journal of it. */
    public Tuner(Search search, Experiment training, Path journalFile) {
        this.search = search;
        this.training = training;
        spans = search.spans();
        brain = training.brain();
        search.score(List.of(training.blank()));
        strategy = new CmaEs(spans.stream().mapToDouble(this::start).toArray());
        String space = spans.stream()
                .map(span ->
                        span.key() + span.least().value() + " " + span.most().value())
                .collect(Collectors.joining(" ", search.scoreText(), ""));
        journal = new TuningJournal(
                journalFile, training.fingerprint() + "-" + Integer.toHexString(space.hashCode()), spans.size());
    }

    /** Where the config's own value lies in a span. */
    private double start(Search.Span span) {
        int index = brain.parameters().indexOf(span.key());
        if (index < 0) {
            throw span.least().place().problem(Spelling.unknown("tunable key", span.key(), brain.parameters()));
        }
        double least = brain.range(index).check(span.least());
        double most = brain.range(index).check(span.most());
        return Math.max(0, Math.min(1, (brain.parameter(index) - least) / (most - least)));
    }

    /** Goes on from the journal, and gives the best candidate as an overlay. */
    public Tree.Keys run(int threads, Kernels kernels, Consumer<String> progress) throws InterruptedException {
        if (!journal.entries.isEmpty()) {
            progress.accept("resuming after " + journal.entries.size() + " candidates");
        }
        while (!done()) {
            List<double[]> points = strategy.next(
                    journal.entries.stream().map(TuningJournal.Entry::score).toList());
            if (points.isEmpty()) {
                break;
            }
            List<List<Outcome>> outcomes =
                    training.runEach(points.stream().map(this::overlay).toList(), threads, kernels);
            journal.add(IntStream.range(0, points.size())
                    .mapToObj(i -> judge(points.get(i), outcomes.get(i)))
                    .toList());
            TuningJournal.Entry best = journal.best();
            progress.accept("generation " + generations() + " of at most " + search.generations() + ": best score "
                    + (best.score() == WORST ? "unknown" : Outcome.brief(best.score()))
                    + (best.passed() ? ", which meets the expectations" : ""));
        }
        return overlay(journal.best().point());
    }

    private int generations() {
        return strategy.generations(journal.entries.size());
    }

    private boolean done() {
        int first = journal.entries.stream()
                .map(TuningJournal.Entry::passed)
                .toList()
                .indexOf(true);
        int last = strategy.generations(first + strategy.population()) + search.patience();
        return generations() >= search.generations() || (first >= 0 && generations() >= last);
    }

    private TuningJournal.Entry judge(double[] point, List<Outcome> outcomes) {
        double score = search.score(outcomes);
        Results results = new Results("", outcomes);
        boolean passed = Double.isFinite(score) && results.expects() && results.failures() == 0;
        return new TuningJournal.Entry(Double.isFinite(score) ? Math.min(WORST, score) : WORST, passed, point);
    }

    private Tree.Keys overlay(double[] point) {
        Map<String, Tree> tuned = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            Search.Span span = spans.get(i);
            double least = span.least().value();
            float value = (float) (least + point[i] * (span.most().value() - least));
            tuned.put(span.key(), Overlays.value(brain, brain.parameters().indexOf(span.key()), value));
        }
        return Overlays.of(tuned);
    }
}
