package dev.midge.sim.experiment;

import java.math.BigDecimal;
import java.math.MathContext;

/** Cells of a CSV file. */
public final class Csv {
    private static final MathContext FLOAT_DIGITS = new MathContext(9);

    private Csv() {}

    /** A user's text, quoted where needed, and with an apostrophe where a spreadsheet would take it for a formula. */
    public static String text(String text) {
        String inert = text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + text : text;
        return inert.matches("(?s).*[,;\"\\t\\r\\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /** A number to nine digits, which are all that a float has, spelt the same by every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal digits = new BigDecimal(value).round(FLOAT_DIGITS).stripTrailingZeros();
        return digits.scale() < 0 ? digits.toPlainString() : digits.toString();
    }

    /** A number with six decimals. */
    public static String fixed(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString()
                : Double.toString(value);
    }
}
