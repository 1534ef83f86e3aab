package dev.midge.sim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;

/**
 * CMA-ES, a generation at a time, over points whose coordinates run from 0 to 1. The library calls for one score after
 * another and cannot be paused. But its seed fixes all it does, so it is run again from the start on the scores so far,
 * until it has asked for a whole new generation. That can then be tried on all cores, and a search resumes from its scores.
 */
record CmaEs(double[] start) {
    private static final double FIRST_SPREAD = 0.3;

    /** Thrown to leave the library. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }

    int population() {
        return 4 + (int) (3 * StrictMath.log(start.length));
    }

    /** How many generations are among so many scores; the start is none. */
    int generations(int scores) {
        return Math.max(0, scores - 1) / population();
    }

    /** The points that come after those with these scores; none once the search has converged. */
    List<double[]> next(List<Double> scores) {
        List<double[]> asked = new ArrayList<>();
        int wanted = scores.size() + (scores.isEmpty() ? 1 : population());
        MultivariateFunction known = point -> {
            asked.add(point.clone());
            if (asked.size() == wanted) {
                throw new Enough();
            }
            return asked.size() <= scores.size() ? scores.get(asked.size() - 1) : 0;
        };
        try {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 10, new MersenneTwister(1), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(known),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            new SimpleBounds(filled(0), filled(1)),
                            new CMAESOptimizer.Sigma(filled(FIRST_SPREAD)),
                            new CMAESOptimizer.PopulationSize(population()));
            return List.of();
        } catch (Enough whole) {
            return asked.subList(scores.size(), wanted);
        }
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(start.length).toArray();
    }
}
