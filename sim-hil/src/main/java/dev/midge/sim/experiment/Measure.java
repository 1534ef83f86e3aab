package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.List;
import java.util.Locale;

/** One number that a trial comes to. */
record Measure(String name, Param<Formula> kind, Settings settings) {
    private static final Param<Formula> FIRST = kind("first", "The time at which a condition first holds.");
    private static final Param<Formula> COUNT = kind("count", "How often a condition begins to hold.");
    private static final List<Param<Formula>> KINDS = List.of(
            kind("final", "Its last value."),
            kind("min", "Its least."),
            kind("max", "Its greatest."),
            kind("mean", "Its mean."),
            kind("rms", "Its root mean square."),
            kind("deviation", "Its standard deviation."),
            FIRST,
            COUNT);
    private static final Param<Formula> FROM =
            Formula.param("from", "The time at which the window opens.").orElse("0");
    private static final Param<Formula> UNTIL = Formula.param(
                    "until", "The last time in the window; while it is unknown, the window stays open.")
            .optional();
    private static final Param<Formula> WHILE =
            Formula.param("while", "Only ticks on which this holds count.").orElse("true");
    private static final Param<Unit> UNIT = Unit.param("The unit in which the table shows it.");
    static final Schema SCHEMA = new Schema("measure", "", List.<Param<?>>copyOf(KINDS))
            .extend(
                    "measure",
                    "One of the first eight keys, over the ticks of a window. With no such tick it is unknown.",
                    FROM,
                    UNTIL,
                    WHILE,
                    UNIT);

    private static Param<Formula> kind(String key, String help) {
        return Formula.param(key, help).optional();
    }

    static Measure read(String name, Tree tree, String path) {
        Settings settings = SCHEMA.read(tree, path);
        return new Measure(name, Keys.oneOf(settings, KINDS), settings);
    }

    Unit unit() {
        return settings.find(UNIT).orElse(kind.equals(FIRST) ? Unit.SECONDS : Unit.SI);
    }

    /** The measure in one trial. */
    static final class Gauge {
        private final Param<Formula> kind;
        private final Term value;
        private final Term from;
        private final Term until;
        private final Term gate;
        private final Statistic.Tally tally = new Statistic.Tally();
        private boolean held;

        Gauge(Measure measure, Formula.Scope scope) {
            Settings settings = measure.settings;
            kind = measure.kind;
            value = settings.get(kind).bind(scope);
            from = settings.get(FROM).bind(scope);
            until = settings.find(UNTIL).map(formula -> formula.bind(scope)).orElse(Term.constant(Double.NaN));
            gate = settings.get(WHILE).bind(scope);
        }

        void look(double seconds) {
            if (!(seconds >= from.get()) || seconds > until.get() || !gate.holds()) {
                return;
            }
            if (kind.equals(COUNT)) {
                boolean holds = value.holds();
                tally.add(holds && !held ? 1 : 0);
                held = holds;
            } else if (!kind.equals(FIRST)) {
                tally.add(value.get());
            } else if (value.holds()) {
                tally.add(seconds);
            }
        }

        double result() {
            if (kind.equals(COUNT) || kind.equals(FIRST)) {
                return (kind.equals(COUNT) ? Statistic.SUM : Statistic.MIN).of(tally);
            }
            return Statistic.valueOf(kind.key().toUpperCase(Locale.ROOT)).of(tally);
        }
    }
}
