package dev.midge.dft.engine;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An architecture that has been checked as far as it can be without allocating: its keys, names, shapes, order and
 * size.
 */
public final class Blueprint {
    /** The most cells that all outputs together may have. A field has two outputs. */
    public static final int MAX_CELLS = 8_000_000;

    /** The {@code step} key of a config. */
    public static final Param<Long> STEP = Param.nanos("step", "100us", "1000s", "The fixed Euler step.");

    /** The {@code seed} key of a config. */
    public static final Param<Integer> SEED =
            Param.integer("seed", 0, Integer.MAX_VALUE, "Fixes all noise.").orElse("1");

    /** The {@code brain} key of a config. */
    public static final Param<Tree.Keys> BRAIN = Param.named("brain", "The elements by name, each with a `type`.");

    /** One element as it was written. */
    record Part(String name, ElementType type, Settings settings) {
        List<Reference> references() {
            return settings.leaves()
                    .filter(Reference.class::isInstance)
                    .map(Reference.class::cast)
                    .toList();
        }
    }

    private final Map<String, Part> parts = new TreeMap<>();
    private final Map<String, List<Port>> inputs;
    private final Problems problems;
    private final PortTable ports;
    private final List<List<String>> loops;

    /**
     * Checks the elements of a brain. {@code inputs} are the signals that come from outside, by name. What is wrong
     * goes to {@code problems}, and {@link #build} throws it.
     */
    public Blueprint(Tree.Keys brain, Map<String, List<Port>> inputs, Catalogue<ElementType> types, Problems problems) {
        this.inputs = new TreeMap<>(inputs);
        this.problems = problems;
        brain.entries()
                .forEach((name, tree) -> problems.check(() -> {
                    if (inputs.containsKey(name)) {
                        throw tree.place()
                                .problem(Spelling.quote(name) + " already names an input; rename the element");
                    }
                    Catalogue.Choice<ElementType> choice = types.read(tree, BRAIN.key() + "." + name);
                    parts.put(name, new Part(name, choice.kind(), choice.settings()));
                }));
        this.ports = new PortTable(brain.entries().keySet(), parts, inputs, problems);
        Map<String, List<String>> sources = new TreeMap<>();
        parts.forEach((name, part) -> sources.put(
                name,
                part.references().stream()
                        .map(Reference::element)
                        .filter(parts::containsKey)
                        .toList()));
        this.loops = Loops.inOrder(sources);
    }

    /** Checks that a reference from outside the brain names a signal, and gives its shape unless that is unknown. */
    public Optional<Shape> shapeOf(Reference reference) {
        return ports.find(reference).map(Port::shape);
    }

    /** Allocates the architecture, or throws every problem noted so far, also those of the caller. */
    public Architecture build(long stepNanos, long seed) {
        ports.checkSize(MAX_CELLS, problems);
        Assembly assembly = new Assembly(stepNanos, seed, ports, NoiseStreams.assign(parts));
        inputs.forEach(assembly::addInput);
        for (List<String> loop : loops) {
            assembly.addLoop(
                    loop.stream()
                            .map(name -> Objects.requireNonNull(parts.get(name)))
                            .toList(),
                    problems);
        }
        problems.throwIfAny();
        return new Architecture(assembly);
    }
}
