package dev.midge.sim.experiment;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.sim.world.Solid;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a trial came to: a value for each column of its case, and whether its brain broke down. A trial that is plotted
 * also has rows of time and values by the plot's title, and the world as it ended.
 */
public record Outcome(
        Trial trial, List<Double> values, boolean broken, Map<String, List<double[]>> traces, List<Solid> world) {
    /** A number to four digits, or a dash where it is unknown. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : Double.toString(value);
        }
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        return Spelling.rounded(value, 4);
    }

    /** What the name of a measure, an event or a variable stands for. */
    public Term find(String name, Place place) {
        if (name.startsWith("$")) {
            return trial.variables().number(name, place);
        }
        List<String> columns = List.copyOf(trial.batch().of().columns().keySet());
        int index = columns.indexOf(name.startsWith("'") ? name.substring(1) : name);
        if (index < 0) {
            throw place.problem(Spelling.unknown("measure or event", name, columns));
        }
        return Term.constant(values.get(index));
    }
}
