package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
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
    private static final Param<Settings> KERNEL =
            Param.section("kernel", Interaction.SCHEMA, "The interaction.").orElse("{}");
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
        return new Dynamics(settings, wiring, inputs, Interaction.add(kernel, output, inputs, wiring));
    }
}
