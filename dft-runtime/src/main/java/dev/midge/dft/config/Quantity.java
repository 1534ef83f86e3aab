package dev.midge.dft.config;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit resolved: {@code value} is in the dimension's own unit. */
public record Quantity(double value, Dimension dimension, String text, String path, Place place) {
    /** No quantity is larger, so that products of a few stay finite in float32. */
    private static final double LARGEST = 1e15;

    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\h*+(.*)");

    /** Reads text such as {@code 20ms}; {@code path} and {@code place} name it in a refusal. */
    public static Quantity parse(String text, String path, Place place) {
        String found = path + " is " + Spelling.quote(text);
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw place.problem(found + ", which is no number");
        }
        String unit = form.group(2);
        if (unit.matches(",\\d.*")) {
            throw place.problem(found + "; write numbers with a decimal point and no commas");
        }
        for (Dimension dimension : Dimension.values()) {
            Optional<Double> factor = dimension.factor(unit);
            if (factor.isPresent()) {
                double value = Double.parseDouble(form.group(1)) * factor.get();
                if (Math.abs(value) > LARGEST) {
                    throw place.problem(found + ", beyond the limit of 1e15");
                }
                return new Quantity(value, dimension, text, path, place);
            }
        }
        throw place.problem(found + ", but " + Spelling.quote(unit)
                + " is no unit; write units such as s, ms, deg, m or m/s, in that letter case");
    }

    /** Checks that two quantities are the ends of a span, and gives their common dimension. */
    public static Dimension span(Quantity low, Quantity high) {
        Dimension common = high.dimension == Dimension.PLAIN ? low.dimension : high.dimension;
        if (high.in(common) - low.in(common) < 1e-9) {
            throw high.problem("but must be above " + low.text);
        }
        return common;
    }

    /** The value, once it is known to be of the dimension wanted. A bare 0 suits every dimension. */
    public double in(Dimension wanted) {
        if (dimension != wanted && !(value == 0 && dimension == Dimension.PLAIN)) {
            throw problem("but must be " + wanted.describe());
        }
        return value;
    }

    /** A refusal that starts with this quantity's name and text. */
    public BadInputException problem(String rest) {
        return place.problem(path + " is " + Spelling.quote(text) + ", " + rest);
    }
}
