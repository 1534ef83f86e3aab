package dev.midge.dft.config;

import java.util.List;

/** Where something was written. Line 0 means that there is no line to name. */
public record Place(String source, int line) {
    /** A whole file, or another source without lines. */
    public static Place of(Object source) {
        return new Place(source.toString(), 0);
    }

    /** The refusal to throw for what was found here. */
    public BadInputException problem(String message) {
        return new BadInputException(List.of(this + ": " + message));
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
