package dev.midge.host.safety;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;

/** One entry of a config's {@code effects}: what a command must bring about while the brain is in control. */
public record Effect(String name, Reference command, Reference response, float above, float least, long withinNanos) {
    private static final Param<Reference> COMMAND =
            Param.signal("command", "A single number that asks for something, such as `outputs.lift`.");
    private static final Param<Reference> RESPONSE =
            Param.signal("response", "A measured number that should then have the same sign.");
    private static final Param<Quantity> ABOVE =
            Param.quantity("above", "Only a command of at least this size counts.");
    private static final Param<Quantity> LEAST = Param.quantity(
            "least", "The least response in the command's direction. Below 0, it may go so far the wrong way.");
    private static final Param<Long> WITHIN = Param.nanos(
            "within", "100ms", "1h", "The response may fall short for so much longer than it has been enough.");

    /** The keys of an entry. */
    public static final Schema SCHEMA =
            new Schema("effect", "A check for the fault `no-effect`.", COMMAND, RESPONSE, ABOVE, LEAST, WITHIN);

    /** Checks an entry. */
    public static Effect read(String name, Tree tree) {
        Settings keys = SCHEMA.read(tree, "effects." + name);
        return new Effect(
                name,
                keys.get(COMMAND),
                keys.get(RESPONSE),
                (float) keys.get(ABOVE).value(),
                (float) keys.get(LEAST).value(),
                keys.get(WITHIN));
    }
}
