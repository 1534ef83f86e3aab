package dev.midge.dft.analysis;

import dev.midge.dft.Architectures;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Port;
import dev.midge.dft.group.Groups;
import dev.midge.dft.signal.Axis;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copies of a brain's fields and nodes that step alone, with the brain's present parameters and signals. */
public final class Specimens {
    /** A name that no config is likely to have. */
    static final String NAME = "\u2400";

    static final long STEP_NANOS = 10_000_000;

    private final Architecture brain;
    private final Map<String, Tree> written;

    /** For a config, and the brain that was built from it. */
    public Specimens(Tree.Keys config, Architecture brain) {
        this.brain = brain;
        Tree none = new Tree.Keys(Map.of(), config.place());
        written = Groups.expand(
                        config.find(Blueprint.BRAIN.key()).orElse(none).asKeys(""),
                        config.find(Blueprint.GROUPS.key()).orElse(none).asKeys(""))
                .entries();
    }

    /** Whether an element is a field or a node. */
    public static boolean isDynamic(Block block) {
        return block.type().equals("field") || block.type().equals("node");
    }

    /** The sum of a field's or a node's couplings, from its sources as they are now. */
    public float[] input(Block block) {
        Tree.Keys bare = Tree.of(Map.of("type", "sum", "axes", axes(block)), place(block))
                .asKeys("");
        Optional<Tree> inputs = keys(block).find("inputs");
        Tree.Keys sum = inputs.isPresent() ? bare.with("inputs", inputs.get()) : bare;
        Architecture copy = build(block, Map.of(NAME, sum), key -> true);
        copy.step();
        return copy.signal(NAME).values();
    }

    /** Readies the probing of a field or a node. Only this call reads the brain. */
    public Probing probing(Block block) {
        return new Probing(this, block);
    }

    Tree.Keys keys(Block block) {
        Tree tree = Objects.requireNonNull(written.get(block.name()));
        return tree instanceof Tree.Keys keys ? keys : new Tree.Keys(Map.of("type", tree), tree.place());
    }

    /** The present value of one of an element's keys, if that is a tunable number. */
    OptionalDouble value(Block block, String key) {
        int index = brain.parameters().indexOf("brain." + block.name() + "." + key);
        if (index >= 0) {
            return OptionalDouble.of(brain.parameter(index));
        }
        return keys(block).find(key).stream()
                .filter(Tree.Keys.class::isInstance)
                .flatMap(Specimens::texts)
                .mapToDouble(source -> brain.signal(source).get())
                .findFirst();
    }

    double stepSeconds() {
        return brain.stepNanos() / 1e9;
    }

    /** Some elements, one of which is the specimen. It takes over the parameters that {@code kept} accepts. */
    Architecture build(Block block, Map<String, Tree> elements, Predicate<String> kept) {
        Set<String> read = elements.values().stream()
                .flatMap(Specimens::texts)
                .map(text -> Reference.parse(text, place(block)).element())
                .collect(Collectors.toSet());
        List<Block> sources = Stream.concat(brain.elements().stream(), brain.inputs().stream())
                .filter(source -> read.contains(source.name()))
                .toList();
        Tree.Keys config = Tree.of(Map.of("step", "10ms"), place(block))
                .asKeys("")
                .with(Blueprint.BRAIN.key(), new Tree.Keys(elements, place(block)));
        Map<String, List<Port>> inputs = sources.stream().collect(Collectors.toMap(Block::name, Block::ports));
        Settings settings = Architectures.SCHEMA.read(config, "");
        Architecture copy = new Blueprint(settings, inputs, Elements.CATALOGUE, new Problems()).build(STEP_NANOS, 0);
        for (Block source : sources) {
            for (int port = 0; port < source.ports().size(); port++) {
                float[] values = source.signals().get(port).values();
                String name = source.name() + "." + source.ports().get(port).name();
                System.arraycopy(values, 0, copy.signal(name).values(), 0, values.length);
            }
        }
        String prefix = "brain." + block.name() + ".";
        for (int i = 0; i < brain.parameters().size(); i++) {
            String key = brain.parameters().get(i);
            if (key.startsWith(prefix) && kept.test(key.substring(prefix.length()))) {
                String ownKey = "brain." + NAME + "." + key.substring(prefix.length());
                copy.setParameter(copy.parameters().indexOf(ownKey), brain.parameter(i));
            }
        }
        return copy;
    }

    static List<Map<String, Object>> axes(Block block) {
        return block.ports().get(0).shape().axes().stream().map(Axis::keys).toList();
    }

    static Place place(Block block) {
        return Place.of(block.name());
    }

    private static Stream<String> texts(Tree tree) {
        if (tree instanceof Tree.Keys keys) {
            return keys.entries().values().stream().flatMap(Specimens::texts);
        }
        return tree instanceof Tree.Items list
                ? list.items().stream().flatMap(Specimens::texts)
                : Stream.of(((Tree.Text) tree).text());
    }
}
