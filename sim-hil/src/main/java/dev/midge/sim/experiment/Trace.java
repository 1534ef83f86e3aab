package dev.midge.sim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Some values at even times of one trial. Its memory does not grow. */
final class Trace {
    private static final int MOST_ROWS = 2048;
    private final List<Term> terms;
    private List<double[]> rows = new ArrayList<>();
    private long ticks;
    private long ticksPerRow = 1;

    Trace(List<Formula> formulas, Formula.Scope scope) {
        terms = formulas.stream().map(formula -> formula.bind(scope)).toList();
    }

    void look(double seconds) {
        if (ticks++ % ticksPerRow == 0) {
            rows.add(
                    DoubleStream.concat(DoubleStream.of(seconds), terms.stream().mapToDouble(Term::get))
                            .toArray());
        }
        if (rows.size() == MOST_ROWS) {
            rows = new ArrayList<>(IntStream.range(0, MOST_ROWS / 2)
                    .mapToObj(i -> rows.get(2 * i))
                    .toList());
            ticksPerRow *= 2;
        }
    }

    /** Each has the time, and then the values. */
    List<double[]> rows() {
        return rows;
    }
}
