package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/** A condition, and what is done when it holds. */
record Event(String name, Settings settings) {
    private static final Param<Formula> WHEN = Formula.param("when", "The condition.");
    private static final Param<Long> FOR = Param.nanos(
                    "for", "0", "1000h", "How long it must have held without a break.")
            .orElse("0");
    private static final Param<Tree.Keys> SET = Keys.overrides(
            "Tunable parameters and parts of the world, by dotted key, each with a formula for its new value.");
    private static final Param<Boolean> END =
            Param.flag("end", "Whether it ends the trial.").orElse("false");
    private static final Param<Boolean> REPEAT = Param.flag(
                    "repeat", "Whether it acts on every tick on which it holds, and not only on the first.")
            .orElse("false");
    static final Schema SCHEMA =
            new Schema("event", "It acts after the tick on which its condition holds.", WHEN, FOR, SET, END, REPEAT);

    /** The event in one trial. */
    static final class Watch {
        private final Settings settings;
        private final List<Runnable> actions = new ArrayList<>();
        private Term when = Term.constant(0);
        private long sinceNanos = -1;
        private boolean due;
        private double firstSeconds = Double.NaN;

        Watch(Event event) {
            settings = event.settings;
        }

        /** Apart from the constructor, since events may name each other. */
        void bind(Formula.Scope scope, Subject subject) {
            when = settings.get(WHEN).bind(scope);
            settings.get(SET).entries().forEach((key, tree) -> {
                Formula formula = Formula.read(tree, key);
                Term value = formula.bind(scope);
                DoublePredicate lever = subject.lever(key, tree.place());
                actions.add(() -> {
                    if (!Double.isFinite(value.get()) || !lever.test(value.get())) {
                        throw formula.problem("it comes to " + value.get() + " in SI units, which is out of range");
                    }
                });
            });
            if (settings.get(END)) {
                actions.add(subject::end);
            }
        }

        void look(long nanos) {
            sinceNanos = !when.holds() ? -1 : sinceNanos < 0 ? nanos : sinceNanos;
            boolean first = Double.isNaN(firstSeconds);
            due = sinceNanos >= 0 && nanos - sinceNanos >= settings.get(FOR) && (first || settings.get(REPEAT));
            if (due && first) {
                firstSeconds = nanos / 1e9;
            }
        }

        void act() {
            if (due) {
                actions.forEach(Runnable::run);
            }
        }

        double firstSeconds() {
            return firstSeconds;
        }
    }
}
