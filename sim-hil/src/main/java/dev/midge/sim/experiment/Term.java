package dev.midge.sim.experiment;

import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A number, or a number for each cell of a shape, read afresh each time. A condition is 1 or 0, and NaN is unknown. */
public record Term(Shape shape, IntToDoubleFunction cell) {
    /** A single number. */
    public static Term of(DoubleSupplier value) {
        return new Term(Shape.SCALAR, i -> value.getAsDouble());
    }

    /** A single number that never changes. */
    public static Term constant(double value) {
        return of(() -> value);
    }

    /** The cells of a signal. */
    public static Term of(Signal signal) {
        float[] values = signal.values();
        return new Term(signal.shape(), signal.shape().rank() == 0 ? i -> values[0] : i -> values[i]);
    }

    /** The value of a single number. */
    public double get() {
        return at(0);
    }

    /** Whether a single number is neither 0 nor unknown. */
    public boolean holds() {
        return isTrue(get());
    }

    static boolean isTrue(double value) {
        return Math.abs(value) > 0;
    }

    double at(int index) {
        return cell.applyAsDouble(index);
    }

    Term map(DoubleUnaryOperator function) {
        return new Term(shape, i -> function.applyAsDouble(at(i)));
    }

    double[] values() {
        double[] values = new double[shape.cells()];
        Arrays.setAll(values, cell);
        return values;
    }
}
