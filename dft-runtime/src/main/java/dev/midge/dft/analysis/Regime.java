package dev.midge.dft.analysis;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * How a field or a node behaves, and how far it is from behaving otherwise.
 *
 * @param onset the height of input that makes a peak from rest; 0 where none is needed
 * @param offset the height down to which that peak lasts
 * @param toMemory how far the resting level must rise for a peak to outlast its input; negative where it does already
 */
public record Regime(Kind kind, boolean selects, double onset, double offset, double toMemory) {
    /** The regimes. Of those that hold, the last one counts. */
    public enum Kind {
        INPUT_DRIVEN,
        SELF_STABILISED,
        SELECTIVE,
        MEMORY
    }

    /** In one line. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        String input = Double.isInfinite(onset) ? "no input" : "an input of " + brief(onset);
        parts.add(onset == 0 ? "it is on with no input" : input + " turns it on");
        if (offset > 0 && kind != Kind.MEMORY && hysteresis(onset, offset)) {
            parts.add("it stays on down to " + brief(offset));
        }
        if (kind == Kind.MEMORY) {
            parts.add("it forgets at a resting level " + brief(-toMemory) + " lower");
        } else if (toMemory > 0 && toMemory < onset && hysteresis(onset, offset)) {
            parts.add("it remembers at a resting level " + brief(toMemory) + " higher");
        }
        return Param.word(kind) + (selects && kind == Kind.MEMORY ? ", selective" : "") + "; "
                + String.join(", ", parts);
    }

    static boolean hysteresis(double onset, double offset) {
        return onset - offset > 0.05 + 0.01 * onset;
    }

    private static String brief(double value) {
        return Spelling.rounded(value, 3);
    }
}
