package dev.midge.camera.studies.hofman;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Neurons that count in cycles, as in the simulator iqr. They have no time constant, and answer within the cycle. */
public final class NeuronGroup {
    private static final Param<List<Settings>> INPUTS = Param.section(
                    "inputs", Synapse.SCHEMA, "Connections, which are added. The first gives the group its shape.")
            .list(1, 256);
    private static final Param<Reference> SHUNT = Param.signal(
                    "shunt",
                    "Shunting inhibition: a single number that divides the inputs. At 0 or below, they count as 0.")
            .optional();
    private static final Param<Tunable> PERSISTENCE = Param.tunable(
                    "persistence",
                    Range.of("0", "1"),
                    "The share of its potential that a neuron keeps from the last cycle.")
            .orElse("0");
    private static final Param<Tunable> THRESHOLD = Param.tunable(
                    "threshold", InputSum.WEIGHT, "The least potential that gives an output.")
            .orElse("0");
    private static final Param<Tunable> SPIKE =
            Param.tunable("spike", InputSum.WEIGHT, "The height of a spike.").orElse("1");
    private static final String POTENTIAL = "potential";

    /** For a catalogue. */
    public static final ElementType LINEAR_THRESHOLD = new SimpleType(
            new Schema(
                    "linear-threshold",
                    "Neurons whose `output` is their `potential` where that reaches the threshold, and 0 elsewhere.",
                    List.of(INPUTS, SHUNT, PERSISTENCE, THRESHOLD, Cycle.KEY)),
            NeuronGroup::ports,
            (settings, wiring) -> create(settings, wiring, null));

    /** For a catalogue. */
    public static final ElementType INTEGRATE_AND_FIRE = new SimpleType(
            new Schema(
                    "integrate-and-fire",
                    "Neurons whose `output` is a spike where their `potential` reaches the threshold, which sets that back to 0.",
                    List.of(INPUTS, SHUNT, PERSISTENCE, THRESHOLD, SPIKE, Cycle.KEY)),
            NeuronGroup::ports,
            (settings, wiring) -> create(settings, wiring, wiring.knob(settings.get(SPIKE))));

    private NeuronGroup() {}

    private static Element create(Settings settings, Wiring wiring, @Nullable Knob spike) {
        Shape shape = wiring.output().shape();
        List<Settings> inputs = settings.get(INPUTS);
        if (inputs.stream().mapToLong(input -> input.get(Synapse.DELAY) + 1L).sum() * shape.cells()
                > Blueprint.MAX_CELLS) {
            throw settings.problem(
                    INPUTS,
                    "hold more than the limit of " + Blueprint.MAX_CELLS + " cells; use fewer, or shorter delays");
        }
        Cycle cycle = new Cycle(settings, wiring);
        Synapse[] synapses =
                inputs.stream().map(input -> new Synapse(input, shape, wiring)).toArray(Synapse[]::new);
        float[] shunt =
                settings.find(SHUNT).map(name -> wiring.scalar(name).values()).orElse(new float[] {1});
        Knob persistence = wiring.knob(settings.get(PERSISTENCE));
        Knob threshold = wiring.knob(settings.get(THRESHOLD));
        float[] potential = wiring.output(POTENTIAL).values();
        float[] output = wiring.output().values();
        return kernels -> {
            if (!cycle.begins()) {
                return;
            }
            // The output holds the sum of the inputs until each cell is worked out.
            Arrays.fill(output, 0);
            for (Synapse synapse : synapses) {
                synapse.deliver(output);
            }
            float kept = persistence.get();
            float least = threshold.get();
            for (int i = 0; i < output.length; i++) {
                float level = kept * potential[i] + (shunt[0] <= 0 ? 0 : output[i] / shunt[0]);
                // NaN and infinity stay in the potential, so that the guard sees them.
                boolean fires = level >= least && Float.isFinite(level);
                output[i] = !fires ? 0 : spike == null ? level : spike.get();
                potential[i] = fires && spike != null ? 0 : level;
            }
        };
    }

    private static List<Port> ports(Settings settings, Function<Reference, Shape> shapes) {
        Shape shape = shapes.apply(settings.get(INPUTS).get(0).get(Synapse.FROM));
        return List.of(new Port(Port.OUTPUT, shape), new Port(POTENTIAL, shape));
    }
}
