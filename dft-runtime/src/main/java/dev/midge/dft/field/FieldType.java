package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.function.Function;

/** A neural field of one to four dimensions. */
public final class FieldType implements ElementType {
    private static final Param<Tunable> STRENGTH =
            Param.tunable("strength", Range.of("0", "1e6"), "The total weight under the Gaussian.");
    private static final Param<List<Quantity>> WIDTH = Widths.param("width", "The reach of the interaction.");
    private static final Schema LOBE = new Schema("lobe", "One Gaussian of an interaction kernel.", STRENGTH, WIDTH);
    private static final Param<Settings> EXCITE =
            Param.section("excite", LOBE, "Local excitation.").optional();
    private static final Param<Settings> INHIBIT = Param.section(
                    "inhibit", LOBE, "Inhibition; wider than the excitation, it makes a Mexican hat.")
            .optional();
    private static final Param<Tunable> GLOBAL = Param.tunable(
                    "global",
                    InputSum.WEIGHT,
                    "The weight of the output's integral over the axes (in rad, m, ...); negative inhibits.")
            .orElse("0");
    private static final Param<Settings> KERNEL = Param.section(
                    "kernel",
                    new Schema("kernel", "The interaction within a field.", EXCITE, INHIBIT, GLOBAL),
                    "The interaction.")
            .orElse("{}");
    private static final Schema SCHEMA = Dynamics.SCHEMA.extend(
            "field",
            "A neural field: tau du/dt = -u + resting-level + inputs + kernel * g(u) + noise. Outputs: `output`, `activation`.",
            Shape.AXES,
            KERNEL);

    /** For a catalogue. */
    public FieldType() {}

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public List<Port> outputs(Settings settings, Function<Reference, Shape> shapes) {
        return Dynamics.outputs(Shape.read(settings));
    }

    @Override
    public Element create(Settings settings, Wiring wiring) {
        Signal output = wiring.output();
        Settings kernel = settings.get(KERNEL);
        InputSum inputs = new InputSum(settings, output.shape(), wiring);
        kernel.find(EXCITE)
                .ifPresent(lobe -> inputs.addBlurred(output, lobe.get(WIDTH), wiring.knob(lobe.get(STRENGTH)), 1));
        kernel.find(INHIBIT)
                .ifPresent(lobe -> inputs.addBlurred(output, lobe.get(WIDTH), wiring.knob(lobe.get(STRENGTH)), -1));
        return new Dynamics(settings, wiring, inputs, wiring.knob(kernel.get(GLOBAL)));
    }
}
