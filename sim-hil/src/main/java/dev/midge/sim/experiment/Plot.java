package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.List;
import java.util.stream.Stream;

/** A chart that an experiment asks for. */
public record Plot(String title, Settings settings) {
    /** What it shows. */
    public enum Kind {
        COURSE,
        TRACK,
        MEASURE
    }

    private static final Param<List<Formula>> COURSE = Formula.param(
                    "course", "Values over time, in the first trial at each point of the sweep.")
            .list(1, 7)
            .optional();
    private static final Param<Integer> TRACK = Param.integer(
                    "track", 1, 16, "The vehicle's track in so many trials, from the first.")
            .optional();
    private static final Param<Formula> MEASURE =
            Formula.param("measure", "A result of every trial.").optional();
    private static final Param<Formula> AGAINST = Formula.param(
                    "against", "What `measure` is drawn against, such as a variable.")
            .optional();
    private static final Param<Unit> UNIT = Unit.param("The unit of the vertical axis.");
    static final Schema SCHEMA =
            new Schema("plot", "One of `course`, `track` and `measure`.", COURSE, TRACK, MEASURE, AGAINST, UNIT);

    static Plot read(String title, Tree tree, String path) {
        Settings settings = SCHEMA.read(tree, path);
        if (Keys.oneOf(settings, List.of(COURSE, TRACK, MEASURE)).equals(MEASURE)
                != settings.find(AGAINST).isPresent()) {
            throw settings.problem("needs both 'measure' and 'against', or neither");
        }
        return new Plot(title, settings);
    }

    /** What it shows. */
    public Kind kind() {
        return settings.find(COURSE).isPresent()
                ? Kind.COURSE
                : settings.find(TRACK).isPresent() ? Kind.TRACK : Kind.MEASURE;
    }

    /** The courses; or north and east; or what is across and what is up. */
    public List<Formula> formulas() {
        return switch (kind()) {
            case COURSE -> settings.get(COURSE);
            case TRACK ->
                Stream.of("truth.north", "truth.east")
                        .map(name -> new Formula(name, settings.path(), Place.of(settings.path())))
                        .toList();
            case MEASURE -> List.of(settings.get(AGAINST), settings.get(MEASURE));
        };
    }

    /** The unit of its vertical axis. */
    public Unit unit() {
        return settings.find(UNIT).orElse(Unit.SI);
    }

    boolean traces(Trial trial) {
        return kind() != Kind.MEASURE && trial.number() < settings.find(TRACK).orElse(1);
    }
}
