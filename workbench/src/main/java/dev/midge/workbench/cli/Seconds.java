package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Spelling;
import picocli.CommandLine;

/** Reads a time above 0, such as 60, 90s or 5min, as nanoseconds. */
final class Seconds implements CommandLine.ITypeConverter<Long> {
    private static final double LONGEST = 1e9;

    /** Also takes 0. */
    static final class OrZero implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return nanos(text, 0);
        }
    }

    @Override
    public Long convert(String text) {
        return nanos(text, 1e-6);
    }

    private static long nanos(String text, double least) {
        try {
            Quantity quantity = Quantity.parse(text, "", Place.of(""));
            double seconds = quantity.dimension() == Dimension.PLAIN ? quantity.value() : quantity.in(Dimension.TIME);
            if (seconds >= least && seconds <= LONGEST) {
                return Math.round(seconds * 1e9);
            }
        } catch (BadInputException refusal) {
            // The message below says it better.
        }
        throw new CommandLine.TypeConversionException(Spelling.quote(text) + " is no time such as 60, 1.5 or 5min");
    }
}
