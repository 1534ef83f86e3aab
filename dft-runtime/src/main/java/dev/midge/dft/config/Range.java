package dev.midge.dft.config;

import org.jspecify.annotations.Nullable;

/** The values that a parameter may take, ends included. Without a dimension, any unit will do. */
public record Range(double least, double most, @Nullable Dimension dimension, String text) {
    /** Any number, in any unit. */
    public static final Range ANY = new Range(-Float.MAX_VALUE, Float.MAX_VALUE, null, "a number in any unit");

    /** A range whose dimension is that of its upper end, as in {@code of("0", "10s")}. */
    public static Range of(String least, String most) {
        Place place = Place.of("a declared range");
        Quantity top = Quantity.parse(most, "most", place);
        double bottom = Quantity.parse(least, "least", place).in(top.dimension());
        return new Range(bottom, top.value(), top.dimension(), least + " to " + most);
    }

    /** The value of a quantity that lies in this range. */
    public double check(Quantity quantity) {
        double value = dimension == null ? quantity.value() : quantity.in(dimension);
        // The slack lets 1000us pass for 1ms.
        if (value < least - 1e-12 * Math.abs(least) || value > most + 1e-12 * Math.abs(most)) {
            throw quantity.problem("but must be from " + text);
        }
        return value;
    }
}
