package dev.midge.sim.experiment;

import dev.midge.dft.config.Spelling;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Axis;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The functions that a formula can call. */
final class Functions {
    private static final Map<String, DoubleUnaryOperator> OF_EACH = Map.of(
            "abs", Math::abs,
            "sqrt", Math::sqrt,
            "sin", Trig::sin,
            "cos", Trig::cos,
            "wrap", Trig::wrap,
            "floor", Math::floor,
            "known", value -> Double.isNaN(value) ? 0 : 1);
    private static final Map<String, ToDoubleFunction<double[]>> OF_ALL = Map.of(
            "min", Statistic.MIN::of,
            "max", Statistic.MAX::of,
            "sum", Statistic.SUM::of,
            "mean", Statistic.MEAN::of,
            "rms", Statistic.RMS::of,
            "deviation", Statistic.DEVIATION::of,
            "median", Statistic::median);
    private static final List<String> OF_FIELDS = List.of("at", "peak", "peaks");

    private Functions() {}

    static Term call(String name, List<Term> arguments, Formula formula) {
        Term first = arguments.get(0);
        List<Term> rest = arguments.subList(1, arguments.size());
        DoubleUnaryOperator ofEach = OF_EACH.get(name);
        ToDoubleFunction<double[]> ofAll = OF_ALL.get(name);
        if (ofAll != null) {
            return Term.of(() -> ofAll.applyAsDouble(
                    rest.isEmpty()
                            ? first.values()
                            : arguments.stream()
                                    .flatMapToDouble(term -> DoubleStream.of(term.values()))
                                    .toArray()));
        }
        if (ofEach == null && !OF_FIELDS.contains(name)) {
            Set<String> known = new TreeSet<>(OF_FIELDS);
            known.addAll(OF_EACH.keySet());
            known.addAll(OF_ALL.keySet());
            throw formula.problem(Spelling.unknown("function", name, known));
        }
        int rank = first.shape().rank();
        if (ofEach == null && rank == 0) {
            throw formula.problem(name + " needs a field, but is given a single number");
        }
        int wanted = name.equals("at") ? rank : name.equals("peak") && rank > 1 ? 1 : 0;
        if (rest.size() != wanted || rest.stream().anyMatch(term -> term.shape().rank() > 0)) {
            throw formula.problem(name + " takes " + wanted + " single numbers after its first argument here");
        }
        if (ofEach != null) {
            return first.map(ofEach);
        }
        return Term.of(
                switch (name) {
                    case "at" -> () -> at(first, rest);
                    case "peak" ->
                        () -> peak(first, rest.isEmpty() ? 0 : (int) rest.get(0).get());
                    default -> () -> peaks(first);
                });
    }

    /** The value of the cell that holds a position. */
    private static double at(Term field, List<Term> position) {
        int index = 0;
        for (int a = 0; a < position.size(); a++) {
            Axis axis = field.shape().axis(a);
            double cell = Math.floor((position.get(a).get() - axis.from()) / axis.cellSize());
            if (!(axis.wrap() ? Double.isFinite(cell) : cell >= 0 && cell < axis.cells())) {
                return Double.NaN;
            }
            index = index * axis.cells() + Math.floorMod((long) cell, axis.cells());
        }
        return field.at(index);
    }

    /** Where the highest cell lies along an axis, if it is above 0. */
    private static double peak(Term field, int a) {
        double[] values = field.values();
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        if (a < 0 || a >= field.shape().rank() || !(values[best] > 0)) {
            return Double.NaN;
        }
        Axis axis = field.shape().axis(a);
        return axis.position(best / field.shape().stride(a) % axis.cells());
    }

    /** The number of connected regions above 0. */
    private static double peaks(Term field) {
        double[] values = field.values();
        int[] strides = IntStream.range(0, field.shape().rank())
                .map(field.shape()::stride)
                .toArray();
        Deque<Integer> open = new ArrayDeque<>();
        int count = 0;
        for (int start = 0; start < values.length; start++) {
            if (values[start] > 0) {
                count++;
                open.push(start);
            }
            while (!open.isEmpty()) {
                int index = open.pop();
                if (values[index] > 0) {
                    values[index] = 0;
                    for (int a = 0; a < strides.length; a++) {
                        pushNeighbours(index, field.shape().axis(a), strides[a], open);
                    }
                }
            }
        }
        return count;
    }

    private static void pushNeighbours(int index, Axis axis, int stride, Deque<Integer> open) {
        int cell = index / stride % axis.cells();
        for (int next = cell - 1; next <= cell + 1; next += 2) {
            if (axis.wrap() || (next >= 0 && next < axis.cells())) {
                open.push(index + (Math.floorMod(next, axis.cells()) - cell) * stride);
            }
        }
    }
}
