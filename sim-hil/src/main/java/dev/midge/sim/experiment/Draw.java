package dev.midge.sim.experiment;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Noise;
import java.util.List;

/** A variable that each trial draws from its seed. Each has a stream of its own, so adding one changes no other. */
record Draw(String name, Settings settings) {
    private static final Param<List<Quantity>> BETWEEN =
            Param.quantity("between", "Uniform between two values.").list(2, 2).optional();
    private static final Param<List<Tree>> AMONG = Param.<Tree>of(
                    "among", "One of these, all equally likely.", "any value", (tree, path) -> tree)
            .list(1, 10_000)
            .optional();
    private static final Param<Formula> IS =
            Formula.param("is", "Worked out from the variables before it.").optional();
    private static final Param<Unit> UNIT = Unit.param("The kind of quantity that `is` gives, as any of its units.");
    static final Schema SCHEMA =
            new Schema("draw", "A variable, with one of `between`, `among` and `is`.", BETWEEN, AMONG, IS, UNIT);

    static Draw read(String name, Tree tree, String path) {
        Settings settings = SCHEMA.read(tree, path);
        Keys.oneOf(settings, List.of(BETWEEN, AMONG, IS));
        return new Draw(name, settings);
    }

    Tree value(int seed, Variables earlier) {
        double chance = new Noise(seed, Noise.mix(name.hashCode())).uniform();
        if (settings.find(AMONG).isPresent()) {
            return settings.get(AMONG).get((int) (chance * settings.get(AMONG).size()));
        }
        if (settings.find(BETWEEN).isPresent()) {
            Quantity low = settings.get(BETWEEN).get(0);
            Quantity high = settings.get(BETWEEN).get(1);
            return text(low.value() + chance * (high.value() - low.value()), Quantity.span(low, high), low.place());
        }
        Formula formula = settings.get(IS);
        double value = formula.bind(earlier::number).get();
        if (!Double.isFinite(value)) {
            throw formula.problem("it comes to " + value + " with seed " + seed);
        }
        return text(value, settings.find(UNIT).orElse(Unit.SI).dimension(), formula.place());
    }

    private static Tree text(double value, Dimension dimension, Place place) {
        return new Tree.Text(Spelling.rounded(value, 9) + dimension.unit(), place);
    }
}
