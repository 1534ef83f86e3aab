package dev.midge.dft.signal;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One dimension of a field: the span from {@code from} to {@code to}, in the dimension's own unit, cut into equal
 * cells. A cell's position is its centre. Past the ends an axis wraps round, or else holds zero.
 */
public record Axis(String name, double from, double to, int cells, boolean wrap, Dimension dimension) {
    private static final int MAX_CELLS = 65_536;

    private static final Param<String> NAME = Param.text("name", "What the axis measures.");
    private static final Param<Quantity> FROM = Param.quantity("from", "The outer edge of the first cell.");
    private static final Param<Quantity> TO = Param.quantity("to", "The outer edge of the last cell.");
    private static final Param<Integer> CELLS = Param.integer("cells", 1, MAX_CELLS, "How finely it is sampled.");
    private static final Param<Boolean> WRAP = Param.flag(
                    "wrap", "Circular border; otherwise the outside counts as zero.")
            .orElse("false");

    /** The keys of an axis in a config. */
    public static final Schema SCHEMA = new Schema("axis", "One dimension of a field.", NAME, FROM, TO, CELLS, WRAP);

    /** The axis that a config describes. */
    public static Axis read(Settings settings) {
        Quantity from = settings.get(FROM);
        Quantity to = settings.get(TO);
        Dimension dimension = Quantity.span(from, to);
        return new Axis(
                settings.get(NAME), from.value(), to.value(), settings.get(CELLS), settings.get(WRAP), dimension);
    }

    /** The keys that {@link #read} turns back into this axis. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(NAME.key(), name);
        keys.put(FROM.key(), from + dimension.unit());
        keys.put(TO.key(), to + dimension.unit());
        keys.put(CELLS.key(), cells);
        keys.put(WRAP.key(), wrap);
        return keys;
    }

    /** The length of the whole axis. */
    public double span() {
        return to - from;
    }

    /** The length of one cell. */
    public double cellSize() {
        return span() / cells;
    }

    /** The centre of a cell. */
    public double position(int cell) {
        return from + (cell + 0.5) * cellSize();
    }

    /** The signed way from {@code origin} to {@code target}; on a ring, the shorter one. */
    public double offset(double origin, double target) {
        double offset = target - origin;
        return wrap ? offset - span() * Math.rint(offset / span()) : offset;
    }

    /** Whether the cells of the two lie at the same positions, whatever the names and borders. */
    public boolean matches(Axis other) {
        double slack = 1e-4 * cellSize();
        return cells == other.cells
                && dimension == other.dimension
                && Math.abs(from - other.from) < slack
                && Math.abs(to - other.to) < slack;
    }

    @Override
    public String toString() {
        return name + ": " + cells + " cells from " + show(from) + " to " + show(to);
    }

    private String show(double value) {
        boolean angle = dimension == Dimension.ANGLE;
        BigDecimal rounded =
                BigDecimal.valueOf(angle ? Math.toDegrees(value) : value).round(new MathContext(6));
        return rounded.stripTrailingZeros().toPlainString() + (angle ? "deg" : dimension.unit());
    }
}
