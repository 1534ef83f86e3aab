package dev.midge.sim.experiment;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;

/** A unit in which results are shown, and how many SI units it is. */
public record Unit(String name, double size, Dimension dimension) {
    static final Unit SI = new Unit("", 1, Dimension.PLAIN);
    static final Unit SECONDS = new Unit("s", 1, Dimension.TIME);

    static Param<Unit> param(String help) {
        return Param.of("unit", help, "unit", (tree, path) -> {
                    Quantity one = Quantity.parse("1 " + tree.asText(path), path, tree.place());
                    return new Unit(tree.asText(path), one.value(), one.dimension());
                })
                .optional();
    }

    /** A title with the unit after it. */
    public String after(String title) {
        return name.isEmpty() ? title : title + " (" + name + ")";
    }
}
