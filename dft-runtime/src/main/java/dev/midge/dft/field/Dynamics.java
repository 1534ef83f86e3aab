package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.math.Noise;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/**
 * The Amari equation, {@code tau du/dt = -u + h + inputs + k * g(u) + noise}, by stochastic Euler steps. The noise is
 * white in time and space, so a cell gets {@code noise * sqrt(step / cellVolume) / tau} of it a step.
 */
public final class Dynamics implements Element {
    private static final Param<Tunable> TAU = Param.tunable(
                    "tau", Range.of("100us", "100000s"), "The time constant; at least 4 steps.")
            .orElse("100ms");
    private static final Param<Tunable> RESTING_LEVEL = Param.tunable(
                    "resting-level", InputSum.WEIGHT, "Where activation settles with no input.")
            .orElse("-5");
    private static final Param<Boolean> TRAILING = Param.flag(
                    "trailing-output",
                    "As in cedar: the output is that of the activation before the step, and starts at 0.")
            .orElse("false");
    private static final Param<Tunable> NOISE = Param.tunable(
                    "noise", Range.of("0", "1e6"), "The strength of white noise.")
            .orElse("0");

    private static final Param<Settings> KERNEL =
            Param.section("kernel", Interaction.SCHEMA, "The interaction.").orElse("{}");
    private static final Param<Tunable> SELF = Param.tunable(
                    "self-excitation", InputSum.WEIGHT, "The weight of its own output.")
            .orElse("0");

    /** The keys that fields and nodes share. */
    private static final Schema SCHEMA = new Schema(
            "dynamics",
            "",
            TAU,
            RESTING_LEVEL,
            Transfer.FUNCTION,
            Transfer.BETA,
            Transfer.THRESHOLD,
            TRAILING,
            NOISE,
            InputSum.INPUTS);

    /** A neural field of one to four dimensions. */
    public static final ElementType FIELD = new SimpleType(
            SCHEMA.extend(
                    "field",
                    "A neural field: tau du/dt = -u + resting-level + inputs + kernel * g(u) + noise. Outputs: `output`, `activation`.",
                    Shape.AXES,
                    KERNEL),
            (settings, shapes) -> outputs(Shape.read(settings)),
            Dynamics::field);

    /** A field with no dimensions. */
    public static final ElementType NODE = new SimpleType(
            SCHEMA.extend(
                    "node",
                    "A neural node: tau du/dt = -u + resting-level + inputs + self-excitation g(u) + noise. Outputs: `output`, `activation`.",
                    SELF),
            (settings, shapes) -> outputs(Shape.SCALAR),
            Dynamics::node);

    private final float[] activation;
    private final float[] output;
    private final InputSum inputs;
    private final Transfer function;
    private final boolean trailing;
    private final Knob tau;
    private final Knob restingLevel;

    private final Knob noiseStrength;
    private final Knob global;
    private final Noise noise;
    private final float[] partial;
    private final float stepSeconds;
    private final float cellVolume;
    private final float noiseScale;

    private Dynamics(Settings settings, Wiring wiring, InputSum inputs, Knob global) {
        this.inputs = inputs;
        this.global = global;
        activation = wiring.output(Port.ACTIVATION).values();
        output = wiring.output().values();
        function = new Transfer(settings, wiring);
        trailing = settings.get(TRAILING);
        tau = wiring.timeConstant(settings.get(TAU));
        restingLevel = wiring.knob(settings.get(RESTING_LEVEL));

        noiseStrength = wiring.knob(settings.get(NOISE));
        noise = wiring.noise();
        partial = wiring.scratch().partial();
        stepSeconds = wiring.stepSeconds();
        cellVolume = (float) wiring.output().shape().cellVolume();
        noiseScale = (float) Math.sqrt(stepSeconds / cellVolume);
        Arrays.fill(activation, restingLevel.get());
        if (!trailing) {
            function.apply(Kernels.plain(), activation, output);
        }
    }

    private static Element field(Settings settings, Wiring wiring) {
        Signal output = wiring.output();
        InputSum inputs = new InputSum(settings, output.shape(), wiring);
        return new Dynamics(settings, wiring, inputs, Interaction.add(settings.get(KERNEL), output, inputs, wiring));
    }

    private static Element node(Settings settings, Wiring wiring) {
        InputSum inputs = new InputSum(settings, Shape.SCALAR, wiring);
        Dynamics dynamics = new Dynamics(settings, wiring, inputs, wiring.knob(settings.get(SELF)));
        return kernels -> dynamics.stepNode();
    }

    private static List<Port> outputs(Shape shape) {
        return List.of(new Port(Port.OUTPUT, shape), new Port(Port.ACTIVATION, shape));
    }

    /** The same step for a single cell, without the kernels' overhead. */
    private void stepNode() {
        float out = trailing ? function.of(activation[0]) : output[0];
        float timeConstant = tau.get();
        float level = restingLevel.get() + inputs.level() + global.get() * out;
        float u = Kernels.relaxed(activation[0], 0, level, stepSeconds / timeConstant);
        float strength = noiseStrength.get();
        activation[0] = strength == 0 ? u : u + strength * noiseScale / timeConstant * noise.normal();
        output[0] = trailing ? out : function.of(activation[0]);
    }

    @Override
    public void step(Kernels kernels) {
        int cells = activation.length;
        if (trailing) {
            function.apply(kernels, activation, output);
        }
        float level = restingLevel.get() + inputs.level();
        float globalWeight = global.get();
        if (globalWeight != 0) {
            level += globalWeight * cellVolume * kernels.sum(output, cells, partial);
        }
        float timeConstant = tau.get();
        kernels.relax(activation, inputs.pattern(kernels), level, stepSeconds / timeConstant, cells);
        float strength = noiseStrength.get();
        if (strength != 0) {
            noise.addNormal(strength * noiseScale / timeConstant, activation, cells);
        }
        if (!trailing) {
            function.apply(kernels, activation, output);
        }
    }
}
