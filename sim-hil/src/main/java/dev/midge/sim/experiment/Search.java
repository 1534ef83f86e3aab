package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The checked {@code tune} key of an experiment: what {@code midge tune} varies, and what it makes small. */
public record Search(Settings settings) {
    private static final int MOST_PARAMETERS = 64;
    private static final Param<List<Quantity>> SPAN = Param.quantity("span", "").list(2, 2);
    private static final Param<Tree.Keys> PARAMETERS = Param.of(
            "parameters",
            "Tunable keys of the brain, each with its least and greatest value.",
            "mapping",
            Tree::asKeys);
    private static final Param<Formula> MINIMISE =
            Formula.param("minimise", "The score, over all trials as in `overall`. Unknown is worst.");
    private static final Param<String> CASE =
            Param.text("case", "The case to run; by default the first.").optional();
    private static final Param<Integer> TRIALS = Param.integer(
                    "trials", 1, 10_000, "The trials of each candidate, at each point of the sweep.")
            .orElse("4");
    private static final Param<Integer> GENERATIONS =
            Param.integer("generations", 1, 1000, "The most generations.").orElse("30");
    private static final Param<Integer> PATIENCE = Param.integer(
                    "patience", 0, 1000, "How many more follow the first in which a candidate meets every expectation.")
            .orElse("3");
    private static final Schema SCHEMA = new Schema(
            "tune", "A search for better parameters.", PARAMETERS, MINIMISE, CASE, TRIALS, GENERATIONS, PATIENCE);
    static final Param<Settings> KEY =
            Param.section("tune", SCHEMA, "What `midge tune` searches.").optional();

    /** A parameter's key, and the ends between which it is searched. */
    public record Span(String key, Quantity least, Quantity most) {}

    /** From a loaded experiment. */
    public static Search of(Tree.Keys file) {
        String example = "tune: {parameters: {brain.turn.gain: [0, 5]}, minimise: mean(miss)}";
        Tree section = file.find(KEY.key())
                .orElseThrow(() -> file.place().problem("there is nothing to tune; add a key such as " + example));
        return new Search(SCHEMA.read(section, KEY.key()));
    }

    /** The parameters. */
    public List<Span> spans() {
        Map<String, Tree> written = settings.get(PARAMETERS).entries();
        if (written.isEmpty() || written.size() > MOST_PARAMETERS) {
            throw settings.problem(PARAMETERS, "needs 1 to " + MOST_PARAMETERS + " entries");
        }
        List<Span> spans = new ArrayList<>();
        written.forEach((key, value) -> {
            Tree.Keys keys = new Tree.Keys(Map.of(SPAN.key(), value), value.place());
            List<Quantity> ends = new Schema("", "", SPAN).read(keys, key).get(SPAN);
            Quantity.span(ends.get(0), ends.get(1));
            spans.add(new Span(key, ends.get(0), ends.get(1)));
        });
        return spans;
    }

    /** The case to run, as a list for {@link Experiment}. */
    public List<String> chosen(Tree.Keys file) {
        Stream<String> cases = file.find(Keys.CASES.key()).stream()
                .flatMap(tree -> tree.asKeys(Keys.CASES.key()).entries().keySet().stream());
        return settings.find(CASE).or(cases::findFirst).stream().toList();
    }

    /** The score, as it was written. */
    public String scoreText() {
        return settings.get(MINIMISE).text();
    }

    /** Trials for each candidate. */
    public int trials() {
        return settings.get(TRIALS);
    }

    /** The most generations. */
    public int generations() {
        return settings.get(GENERATIONS);
    }

    /** Generations after the first success. */
    public int patience() {
        return settings.get(PATIENCE);
    }

    /** Of one candidate's trials; NaN where it is unknown or a brain broke down. */
    public double score(List<Outcome> outcomes) {
        double score = settings.get(MINIMISE).bind(Expectation.across(outcomes)).get();
        return outcomes.stream().anyMatch(Outcome::broken) ? Double.NaN : score;
    }
}
