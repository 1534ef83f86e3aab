package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.List;
import java.util.stream.Collectors;

/** The keys of an experiment file. */
public final class Keys {
    static final int MOST_TRIALS = 100_000;
    static final Param<Tree> CONFIG =
            file("config", "A vehicle, an architecture, or a cedar or cosivina file, named from this file's folder.");
    static final Param<Tree> GROUND = file("ground", "A picture to tile the ground with, or a variable that names one.")
            .optional();
    static final Param<Long> DURATION =
            Param.nanos("duration", "0", "1000h", "How long a trial lasts unless an event ends it.");
    static final Param<Integer> TRIALS = Param.integer(
                    "trials", 1, MOST_TRIALS, "How many trials each case has, at each point of its sweep.")
            .orElse("1");
    static final Param<Integer> SEED = Param.integer(
                    "seed", 0, Integer.MAX_VALUE - MOST_TRIALS, "The first trial's seed; the others count up from it.")
            .orElse("1");
    static final Param<Tree.Keys> SET = overrides("Overrides of the config, by dotted key. A value may be a variable.");
    static final Param<Tree.Keys> SWEEP = Param.named(
                    "sweep", "Variables, each with a list of values. Every combination is run and judged.")
            .orElse("{}");
    static final Param<Tree.Keys> DRAW =
            Param.named("draw", "Variables that each trial draws, by name.").orElse("{}");
    static final Param<Tree.Keys> EVENTS = Param.named(
                    "events", "Events by name. The name stands for the time at which it first happened.")
            .orElse("{}");
    static final Param<Tree.Keys> MEASURES =
            Param.named("measures", "Measures by name.").orElse("{}");
    static final Param<List<Settings>> EXPECT = Param.section("expect", Expectation.SCHEMA, "What must hold.")
            .list(0, 256)
            .orElse("[]");
    static final Param<Tree.Keys> PLOTS =
            Param.named("plots", "Plots by title.").orElse("{}");
    static final Param<Tree.Keys> CASES = Param.named(
                    "cases", "Cases by name. Each has any of the keys above, laid over the file's own.")
            .orElse("{}");
    static final Schema CASE = new Schema(
            "case",
            "",
            CONFIG,
            GROUND,
            DURATION,
            TRIALS,
            SEED,
            SET,
            SWEEP,
            DRAW,
            EVENTS,
            MEASURES,
            EXPECT,
            PLOTS,
            Search.KEY);

    private Keys() {}

    /** Every kind of mapping in the file, for the reference. */
    public static List<Schema> schemas() {
        return List.of(
                CASE.extend("experiment", "The file that `midge experiment` runs.", CASES),
                Draw.SCHEMA,
                Event.SCHEMA,
                Measure.SCHEMA,
                Plot.SCHEMA);
    }

    private static Param<Tree> file(String key, String help) {
        return Param.of(key, help, "file", (tree, path) -> tree);
    }

    static Param<Tree.Keys> overrides(String help) {
        return Param.of("set", help, "mapping", Tree::asKeys).orElse("{}");
    }

    /** The one of some keys that is given. */
    static <P extends Param<?>> P oneOf(Settings settings, List<P> choices) {
        List<P> given = choices.stream()
                .filter(param -> settings.find((Param<?>) param).isPresent())
                .toList();
        if (given.size() != 1) {
            throw settings.problem(
                    "needs exactly one of " + choices.stream().map(Param::key).collect(Collectors.joining(", ")));
        }
        return given.get(0);
    }
}
