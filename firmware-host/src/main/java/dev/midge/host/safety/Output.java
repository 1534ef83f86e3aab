package dev.midge.host.safety;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.List;

/** One output of a vehicle: the signal that it follows, and the limits that the guard holds it to. */
public record Output(
        String name,
        Reference from,
        float least,
        float most,
        float safe,
        float failsafe,
        float slewPerSecond,
        Settings settings) {
    private static final Param<Reference> FROM = Param.signal("from", "A single number in the brain.");
    private static final Param<List<Quantity>> RANGE = Param.quantity(
                    "range", "The least and the most that may be commanded.")
            .list(2, 2)
            .orElse("[-1, 1]");
    private static final Param<Quantity> SAFE = Param.quantity("safe", "The command whenever the vehicle is not armed.")
            .orElse("0");
    private static final Param<Quantity> FAILSAFE = Param.quantity(
                    "failsafe",
                    "The command in the mode `failsafe`, if not `safe`: a bank, say, at which a wing glides in circles. Not for a motor.")
            .optional();
    private static final Param<Double> SLEW = Param.number(
                    "slew", "0.001/s", "1e6/s", "The fastest change; only a cut to `safe` is faster.")
            .optional();

    static final Param<Long> PINNED_AFTER = Param.nanos(
                    "pinned-after",
                    "100ms",
                    "1000h",
                    "So long at an end of its range is a fault. For an autopilot's setpoint there is no default.")
            .orElse("15s");

    /** The keys of an output. */
    public static final Schema SCHEMA = new Schema(
            "output", "A command to a motor.", FROM, RANGE, SAFE, FAILSAFE, SLEW, PINNED_AFTER, StickMixer.KEY);

    /** Checks the entry of a config's {@code outputs}. */
    public static Output read(String name, Tree tree) {
        Settings settings = SCHEMA.read(tree, "outputs." + name);
        Quantity least = settings.get(RANGE).get(0);
        Quantity most = settings.get(RANGE).get(1);
        float safe = within(settings.get(SAFE), least, most);
        float failsafe = settings.find(FAILSAFE)
                .map(stated -> within(stated, least, most))
                .orElse(safe);
        float slew = settings.find(SLEW).orElse(Double.POSITIVE_INFINITY).floatValue();
        return new Output(
                name, settings.get(FROM), (float) least.value(), (float) most.value(), safe, failsafe, slew, settings);
    }

    private static float within(Quantity command, Quantity least, Quantity most) {
        double value = command.in(Quantity.span(least, most));
        if (value < least.value() || value > most.value()) {
            throw command.problem("but must be within the range, " + least.text() + " to " + most.text());
        }
        return (float) value;
    }
}
