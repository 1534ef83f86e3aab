package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.Function;

/** A field with no dimensions. */
public final class NodeType implements ElementType {
    private static final Param<Tunable> SELF = Param.tunable(
                    "self-excitation", InputSum.WEIGHT, "The weight of its own output.")
            .orElse("0");
    private static final Schema SCHEMA = Dynamics.SCHEMA.extend(
            "node",
            "A neural node: tau du/dt = -u + resting-level + inputs + self-excitation g(u) + noise. Outputs: `output`, `activation`.",
            SELF);

    /** For a catalogue. */
    public NodeType() {}

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public List<Port> outputs(Settings settings, Function<Reference, Shape> shapes) {
        return Dynamics.outputs(Shape.SCALAR);
    }

    @Override
    public Element create(Settings settings, Wiring wiring) {
        Dynamics dynamics = new Dynamics(
                settings, wiring, new InputSum(settings, Shape.SCALAR, wiring), wiring.knob(settings.get(SELF)));
        return kernels -> dynamics.stepNode();
    }
}
