package dev.midge.dft.engine;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.group.Groups;
import dev.midge.dft.signal.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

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

    /** The {@code groups} key of a config. */
    public static final Param<Tree.Keys> GROUPS = Param.named(
                    "groups", "Types of your own, each with `parameters` and a `brain`.")
            .orElse("{}");

    /** The {@code learned} key of a config. */
    public static final Param<Tree.Keys> LEARNED = Param.named(
                    Port.LEARNED, "What each learning element starts with, by name, as `--save-weights` writes it.")
            .orElse("{}");

    /** The {@code tuned} key of a config. */
    public static final Param<Tree.Keys> TUNED = Param.of(
                    ConfigFile.TUNED,
                    "Other values for tunable parameters, by their whole keys, as `tune` and the dashboard write them.",
                    "mapping",
                    Tree::asKeys)
            .orElse("{}");

    private static final Param<Integer> EVERY = Param.integer(
                    "every", 1, 10_000, "It steps only every so many ticks, with a step so many times as long.")
            .orElse("1");
    private static final Param<Boolean> THREAD = Param.flag(
                    "thread",
                    "It may work on another thread, and always hands over `every` ticks after it took its inputs.")
            .orElse("false");

    /** The keys that any element may have. */
    public static final Schema PACING = new Schema("any element", "Keys that every type takes.", EVERY, THREAD);

    private static final Param<List<Reference>> ORDER = Param.signal(
                    "order",
                    "Every element, in the order in which they step, in place: one that comes later is read as it was in the last tick. Repeats are allowed.")
            .list(1, 100_000)
            .optional();
    private static final Param<List<Reference>> START = Param.signal(
                    "start", "Elements that step once before the first tick.")
            .list(0, Param.MAX_NAMES)
            .orElse("[]");

    /** Euler's method decays 15 % too fast at a quarter of a time constant, and soon gets much worse. */
    private static final Param<Double> STEPS_PER_TAU = Param.number(
                    "steps-per-tau", "0.5", "1000", "The fewest steps in any time constant.")
            .orElse("4");

    private static final Schema SCHEDULE_KEYS =
            new Schema("schedule", "For imports that must keep another tool's timing.", ORDER, START, STEPS_PER_TAU);

    /** The {@code schedule} key of a config. */
    public static final Param<Settings> SCHEDULE = Param.section(
                    "schedule", SCHEDULE_KEYS, "Overrides the usual order.")
            .orElse("{}");

    /** One element as it was written. */
    record Part(String name, ElementType type, Settings settings, int every, boolean threaded) {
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
    private final Optional<Settings> schedule;
    private final Map<String, Tree> tuned;

    /**
     * Checks the brain of a config. {@code inputs} are the signals that come from outside, by name. What is wrong goes to
     * {@code problems}, and {@link #build} throws it.
     */
    public Blueprint(Settings config, Map<String, List<Port>> inputs, Catalogue<ElementType> types, Problems problems) {
        this.inputs = new TreeMap<>(inputs);
        this.problems = problems;
        Optional<Tree.Keys> expanded =
                config.find(GROUPS).flatMap(groups -> problems.attempt(() -> Groups.expand(config.get(BRAIN), groups)));
        if (expanded.isEmpty()) {
            problems.throwIfAny();
        }
        Map<String, Tree> written = expanded.orElseThrow().entries();
        Set<String> names = written.keySet();
        Map<String, Tree> learned = config.find(LEARNED).map(Tree.Keys::entries).orElse(Map.of());
        learned.forEach((name, values) -> {
            if (!names.contains(name)) {
                problems.add(values.place().problem("these weights fit " + Spelling.unknown("element", name, names)));
            }
        });
        written.forEach((name, tree) -> problems.check(() -> {
            Tree values = learned.get(name);
            Tree whole = values == null ? tree : tree.asKeys(name).with(Port.LEARNED, values);
            parts.put(name, read(name, whole, types));
        }));
        ports = new PortTable(names, parts, inputs, problems);
        Map<String, List<String>> sources = new TreeMap<>();
        for (Part part : parts.values()) {
            List<String> read = names(part.references());
            sources.put(part.name(), read.stream().filter(parts::containsKey).toList());
        }
        loops = Loops.inOrder(sources);
        tuned = config.find(TUNED).map(Tree.Keys::entries).orElse(Map.of());
        schedule = config.find(SCHEDULE);
        schedule.ifPresent(settings -> problems.check(() -> checkSchedule(settings, names)));
    }

    private Part read(String name, Tree tree, Catalogue<ElementType> types) {
        if (inputs.containsKey(name)) {
            throw tree.place().problem(Spelling.quote(name) + " already names an input; rename the element");
        }
        String path = BRAIN.key() + "." + name;
        Map<String, Tree> pacing = new HashMap<>(tree instanceof Tree.Keys keys ? keys.entries() : Map.of());
        pacing.keySet().retainAll(List.of(EVERY.key(), THREAD.key()));
        Tree own = tree instanceof Tree.Keys keys ? keys.without(EVERY.key()).without(THREAD.key()) : tree;
        Settings pace = PACING.read(new Tree.Keys(pacing, tree.place()), path);
        Catalogue.Choice<ElementType> choice = types.read(own, path);
        return new Part(name, choice.kind(), choice.settings(), pace.get(EVERY), pace.get(THREAD));
    }

    private static void checkSchedule(Settings settings, Set<String> names) {
        List<Reference> order = settings.find(ORDER).orElse(List.of());
        Set<String> unlisted = new TreeSet<>(order.isEmpty() ? Set.of() : names);
        for (Reference listed :
                Stream.concat(order.stream(), settings.get(START).stream()).toList()) {
            if (!names.contains(listed.toString())) {
                throw listed.place().problem(Spelling.unknown("element", listed.toString(), names));
            }
        }
        order.forEach(listed -> unlisted.remove(listed.element()));
        if (!unlisted.isEmpty()) {
            throw settings.problem(
                    ORDER, "leaves out " + Spelling.quote(String.join(", ", unlisted)) + ", which would never step");
        }
    }

    /** Checks that a reference from outside the brain names a signal, and gives its shape unless that is unknown. */
    public Optional<Shape> shapeOf(Reference reference) {
        return ports.find(reference).map(Port::shape);
    }

    /** The names of the elements and inputs that an element reads. */
    public List<String> sourcesOf(String element) {
        return Stream.ofNullable(parts.get(element))
                .flatMap(part -> part.references().stream())
                .map(Reference::element)
                .distinct()
                .toList();
    }

    /** Allocates the architecture, or throws every problem noted so far, also those of the caller. */
    public Architecture build(long stepNanos, long seed) {
        ports.checkSize(MAX_CELLS, problems);
        Optional<List<String>> order =
                schedule.flatMap(settings -> settings.find(ORDER)).map(Blueprint::names);
        double stepsPerTau =
                schedule.map(settings -> settings.get(STEPS_PER_TAU)).orElse(0.0);
        Assembly assembly = new Assembly(stepNanos, seed, stepsPerTau, ports, NoiseStreams.assign(parts));
        assembly.tuned.putAll(tuned);
        inputs.forEach(assembly::addInput);
        for (List<String> loop : loops) {
            assembly.addLoop(loop.stream().map(parts::get).toList(), order.isEmpty(), problems);
        }
        problems.throwIfAny();
        assembly.tuned.forEach((key, value) -> {
            if (!assembly.knobs.containsKey(key)) {
                problems.add(value.place().problem(Spelling.unknown("tunable key", key, assembly.knobs.keySet())));
            }
        });
        problems.throwIfAny();
        List<String> start = names(schedule.orElseThrow().get(START));
        return new Architecture(assembly, order.orElse(List.copyOf(assembly.schedule.keySet())), start);
    }

    private static List<String> names(List<Reference> references) {
        return references.stream().map(Reference::element).toList();
    }
}
