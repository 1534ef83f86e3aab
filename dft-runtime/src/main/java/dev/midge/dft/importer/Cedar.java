package dev.midge.dft.importer;

import static dev.midge.dft.importer.Draft.keys;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** cedar's looped steps run in their trigger's order, and straight after each, the other steps that it feeds. */
final class Cedar {
    private static final double USUAL_STEP_SECONDS = 0.02;
    private static final long DROPPED = 4_294_967_295L;
    private static final int MOST_SCHEDULED = 100_000;
    private static final int MOST_CHAINED = 100;
    private static final Set<String> LOOPED = Set.of("NeuralField", "Preshape", "SpaceToRateCode");

    private final Json root;
    private final Draft draft;
    private final CedarGraph graph;

    /** The elements that each step has become, in order. */
    private final Map<String, List<String>> parts = new HashMap<>();

    private final Map<String, List<Integer>> sizes = new HashMap<>();

    private int depth;

    Cedar(Json root, Draft draft) {
        this.root = root;
        this.draft = draft;
        graph = new CedarGraph(root);
    }

    Importer.Imported read() {
        graph.steps.forEach((name, step) -> {
            try {
                if (draft.bound(name)) {
                    throw new Unsupported("");
                }
                convert(name, step);
            } catch (Unsupported e) {
                draft.bind(name, step, e.what, inputs(name)).ifPresent(binding -> parts.put(name, List.of(name)));
            }
        });
        schedule();
        return draft.finish("cedar", stepSeconds());
    }

    private void convert(String name, Json step) {
        switch (type(step)) {
            case "NeuralField" -> field(name, step);
            case "Preshape" -> preshape(name, step);
            case "GaussInput" ->
                add(
                        name,
                        name,
                        "bump",
                        keys(
                                "axes",
                                draft.axes(sizeOf(name), Collections.nCopies(4, step.flag("cyclic", false))),
                                "at",
                                step.numbers("centers"),
                                "width",
                                step.numbers("sigma"),
                                "height",
                                step.number("amplitude", 1)));
            case "Boost" ->
                add(name, name, "constant", keys("value", step.flag("active", false) ? step.number("strength", 1) : 0));
            case "StaticGain" ->
                add(name, name, "gain", keys("from", only(name), "gain", step.number("gain factor", 1)));
            case "Sum", CedarGraph.CONNECTOR -> add(name, name, "sum", keys("inputs", inputs(name)));
            case "ComponentMultiply" ->
                add(
                        name,
                        name,
                        inputs(name).size() < 2 ? "sum" : "product",
                        keys(inputs(name).size() < 2 ? "inputs" : "of", inputs(name)));
            case "TransferFunction" ->
                add(
                        name,
                        name,
                        "transfer",
                        with(keys("from", only(name)), CedarKernels.transfer(step.find("function"), 0, 100)));
            case "Convolution" -> convolution(name, step);
            case "Projection" -> projection(name, step);
            case "Resize" -> {
                require(step.text("interpolation", "LINEAR").equals("LINEAR"), "a Resize that is not linear");
                add(
                        name,
                        name,
                        "resample",
                        keys("from", only(name), "stretch", true, "axes", draft.axes(sizeOf(name))));
            }
            case "SpaceToRateCode" -> spaceToRate(name, step);
            default -> throw new Unsupported("cedar's step " + Spelling.quote(step.key()));
        }
    }

    private void field(String name, Json step) {
        List<Integer> size = sizeOf(name);
        require(
                step.find("noise correlation kernel")
                                .map(kernel -> kernel.number("amplitude", 0))
                                .orElse(0.0)
                        == 0,
                "correlated noise inside the sigmoid");
        require(
                step.children().stream()
                        .noneMatch(option -> option.key().startsWith("multiplicative noise")
                                && option.text().equals("true")),
                "multiplicative noise");
        Map<String, Object> keys = size.isEmpty() ? keys() : keys("axes", draft.axes(size));
        keys.putAll(keys(
                "tau",
                draft.tau(step.number("time scale", step.number("tau", 100)) / 1000),
                "resting-level",
                step.number("resting level", step.number("restingLevel", -5))));
        keys.putAll(CedarKernels.transfer(step.find("sigmoid"), 0, 100));
        // cedar's noise has milliseconds as its unit of time.
        keys.putAll(keys(
                "trailing-output",
                true,
                "noise",
                step.number("input noise gain", step.number("inputNoiseGain", 0.1)) / Math.sqrt(1000),
                "inputs",
                inputs(name)));
        double global = step.number("global inhibition", step.number("globalInhibition", -0.01));
        String border = CedarKernels.border(step, "lateral kernel convolution", size.size());
        List<Json> kernels = CedarKernels.of(step, "lateral kernels");
        if (size.isEmpty()) {
            keys.putAll(keys(
                    "self-excitation",
                    global
                            + kernels.stream()
                                    .mapToDouble(kernel -> CedarKernels.onOneCell(kernel, border))
                                    .sum()));
        } else {
            keys.put(
                    "kernel",
                    keys(
                            "lobes",
                            kernels.stream()
                                    .map(kernel -> CedarKernels.lobe(kernel, size.size(), border))
                                    .toList(),
                            "global",
                            global));
        }
        add(name, name, size.isEmpty() ? "node" : "field", keys);
    }

    private void preshape(String name, Json step) {
        Map<String, Object> keys = keys(
                "from",
                only(name),
                "tau-build",
                draft.tau(step.number("time scale build up", 100) / 1000),
                "tau-decay",
                draft.tau(step.number("time scale decay", 1000) / 1000),
                "always-decays",
                true);
        graph.inputs(name).stream()
                .filter(input -> input.slot().equals("peak detector"))
                .forEach(input -> keys.put("gate", keys("from", signal(input))));
        add(name, name, "trace", with(keys, CedarKernels.transfer(step.find("sigmoid"), 0.5, 1000)));
    }

    private void convolution(String name, Json step) {
        int rank = inputSize(name).size();
        String border = CedarKernels.border(step, "convolution", rank);
        Optional<CedarGraph.Input> given = graph.inputs(name).stream()
                .filter(input -> input.slot().equals("kernel"))
                .findFirst();
        if (given.isPresent()) {
            add(name, name, "convolution", keys("from", only(name), "kernel", signal(given.get()), "border", border));
        } else if (rank == 0) {
            add(
                    name,
                    name,
                    "gain",
                    keys(
                            "from",
                            only(name),
                            "gain",
                            step.all("kernels").stream()
                                    .mapToDouble(kernel -> CedarKernels.onOneCell(kernel, border))
                                    .sum()));
        } else {
            add(
                    name,
                    name,
                    "interaction",
                    keys(
                            "from",
                            only(name),
                            "lobes",
                            step.all("kernels").stream()
                                    .map(kernel -> CedarKernels.lobe(kernel, rank, border))
                                    .toList()));
        }
    }

    private void projection(String name, Json step) {
        NavigableMap<Long, Integer> inputOfOutput =
                mapping(step, inputSize(name).size());
        List<Integer> size = sizeOf(name);
        String by = Map.of("SUM", "sum", "AVERAGE", "mean", "MAXIMUM", "max", "MINIMUM", "min")
                .getOrDefault(step.text("compression type", "SUM"), "");
        require(!by.isEmpty(), "a Projection by " + Spelling.quote(step.text("compression type", "")));
        if (inputOfOutput.size() == size.size()) {
            add(
                    name,
                    name,
                    "contract",
                    keys("from", only(name), "keep", List.copyOf(inputOfOutput.values()), "by", by));
            return;
        }
        require(inputOfOutput.size() == inputSize(name).size(), "a Projection that both drops and adds axes");
        List<Long> along = inputOfOutput.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        add(name, name, "expand", keys("from", only(name), "axes", draft.axes(size), "along", along));
    }

    private static NavigableMap<Long, Integer> mapping(Json step, int inputRank) {
        TreeMap<Long, Integer> inputOfOutput = new TreeMap<>();
        for (int axis = 0; axis < inputRank; axis++) {
            long target = (long) step.get("dimension mapping").number(Integer.toString(axis), DROPPED);
            if (target != DROPPED
                    && (target < 0
                            || target >= step.number("output dimensionality", 1)
                            || inputOfOutput.put(target, axis) != null)) {
                throw step.get("dimension mapping")
                        .place()
                        .problem("this mapping does not fit the output's dimensions");
            }
        }
        return inputOfOutput;
    }

    /** Its positions run from one limit to the other, and it sums cells where an attractor integrates. */
    private void spaceToRate(String name, Json step) {
        List<Integer> size = inputSize(name);
        require(size.size() == 1 && size.get(0) > 1, "a SpaceToRateCode that is not 1-D");
        require(
                step.children().stream()
                        .noneMatch(option ->
                                option.text().equals("true") && !option.key().equals("threaded")),
                "a SpaceToRateCode with options");
        double lower = step.number("lowerLimit", 0);
        double cell = (step.number("upperLimit", 1) - lower) / (size.get(0) - 1);
        Map<String, Object> axis = keys(
                "name", "x", "from", lower - cell / 2, "to", lower + cell * (size.get(0) - 0.5), "cells", size.get(0));
        add(name, name + " scaled", "resample", keys("from", only(name), "stretch", true, "axes", axis));
        add(name, name + " weighted", "gain", keys("from", name + " scaled", "gain", 1 / cell));
        add(
                name,
                name,
                "attractor",
                keys("from", name + " weighted", "tau", draft.tau(step.number("tau", 100) / 1000), "start", 0));
    }

    private void schedule() {
        List<String> looped = Stream.concat(graph.triggered.stream(), graph.steps.keySet().stream())
                .distinct()
                .filter(this::looped)
                .toList();
        if (graph.triggers.size() != 1 || !graph.triggered.containsAll(looped)) {
            draft.remarks.add(
                    "In cedar these steps are not all on one trigger, so their order is not defined. Here they all run, one after another.");
        }
        List<String> computed = inOrder(
                graph.steps.keySet().stream().filter(name -> !looped(name)).toList());
        Set<String> fed = new HashSet<>();
        List<String> order = new ArrayList<>();
        for (String name : looped) {
            Set<String> downstream = downstream(name);
            fed.addAll(downstream);
            order.add(name);
            computed.stream().filter(downstream::contains).forEach(order::add);
            if (order.size() > MOST_SCHEDULED) {
                throw root.place().problem("its schedule is longer than the limit of " + MOST_SCHEDULED + " steps");
            }
        }
        Function<String, Stream<String>> elements = name -> parts.getOrDefault(name, List.of()).stream();
        computed.stream().flatMap(elements).forEach(draft.start::add);
        Stream.concat(computed.stream().filter(name -> !fed.contains(name)), order.stream())
                .flatMap(elements)
                .forEach(draft.order::add);
    }

    private Set<String> downstream(String name) {
        Set<String> found = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(name));
        while (!open.isEmpty()) {
            graph.readers(open.pop()).stream()
                    .filter(reader -> !looped(reader) && found.add(reader))
                    .forEach(open::push);
        }
        return found;
    }

    /** Each after those of them that it reads. Any that are in a loop of their own come last. */
    private List<String> inOrder(List<String> names) {
        Map<String, Long> waiting = new LinkedHashMap<>();
        names.forEach(name -> waiting.put(
                name,
                graph.inputs(name).stream()
                        .filter(input -> !looped(input.from()))
                        .count()));
        List<String> sorted = new ArrayList<>(names.stream()
                .filter(name -> waiting.getOrDefault(name, 0L) == 0)
                .toList());
        for (int i = 0; i < sorted.size(); i++) {
            graph.readers(sorted.get(i)).stream()
                    .filter(reader -> !looped(reader) && waiting.merge(reader, -1L, Long::sum) == 0)
                    .toList()
                    .forEach(sorted::add);
        }
        return Stream.concat(sorted.stream(), names.stream()).distinct().toList();
    }

    /** Old files give milliseconds with no unit. */
    private double stepSeconds() {
        Optional<Json> trigger = graph.triggers.stream().findFirst();
        Optional<Json> step = trigger.flatMap(
                        first -> first.find("fake Euler step size").or(() -> first.find("step size")))
                .or(() -> root.find("simulation euler step"));
        return step.map(json -> Quantity.parse(json.text(), json.key(), json.place()))
                .map(time -> time.dimension() == Dimension.PLAIN ? time.value() / 1000 : time.in(Dimension.TIME))
                .orElse(USUAL_STEP_SECONDS);
    }

    private List<Integer> sizeOf(String name) {
        if (sizes.putIfAbsent(name, List.of()) == null) {
            if (++depth > MOST_CHAINED) {
                throw step(name)
                        .place()
                        .problem("it ends a chain of more than the limit of " + MOST_CHAINED
                                + " steps with no field in it");
            }
            sizes.put(name, draft.boundSizes(name).orElseGet(() -> findSize(name, step(name))));
            depth--;
        }
        return sizes.getOrDefault(name, List.of());
    }

    private List<Integer> findSize(String name, Json step) {
        if (step.find("sizes").isPresent() || type(step).equals("NeuralField")) {
            int rank = (int) Math.max(0, Math.min(4, step.number("dimensionality", 2)));
            return step.find("sizes").isEmpty()
                    ? Collections.nCopies(rank, 50)
                    : step.sizes("sizes").stream().limit(rank).toList();
        }
        if (type(step).equals("Projection")) {
            // The sizes of the axes that come from the input follow the input, whatever the file says.
            List<Integer> size = new ArrayList<>(step.sizes("output dimension sizes").stream()
                    .limit((long) Math.max(0, step.number("output dimensionality", 1)))
                    .toList());
            mapping(step, inputSize(name).size())
                    .headMap((long) size.size())
                    .forEach((axis, from) ->
                            size.set(axis.intValue(), inputSize(name).get(from)));
            return size;
        }
        return type(step).equals("Resize")
                ? step.sizes("output size")
                : type(step).equals("SpaceToRateCode") ? List.of() : inputSize(name);
    }

    private List<Integer> inputSize(String name) {
        return main(name)
                .map(input -> sizeOf(input.from()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private Stream<CedarGraph.Input> main(String name) {
        return graph.inputs(name).stream().filter(input -> !input.slot().matches("kernel|peak detector"));
    }

    private List<String> inputs(String name) {
        return main(name).map(this::signal).toList();
    }

    private String only(String name) {
        require(
                inputs(name).size() == 1,
                "a " + type(step(name)) + " with " + inputs(name).size() + " inputs");
        return inputs(name).get(0);
    }

    private String signal(CedarGraph.Input input) {
        boolean activation = input.fromSlot().equals("activation")
                && type(step(input.from())).equals("NeuralField")
                && !draft.bound(input.from());
        return input.from() + (activation ? ".activation" : "");
    }

    private void add(String step, String name, String type, Map<String, Object> keys) {
        draft.add(name, step(step), type, keys);
        parts.computeIfAbsent(step, key -> new ArrayList<>()).add(name);
    }

    private boolean looped(String name) {
        return LOOPED.contains(type(step(name))) && !draft.bound(name);
    }

    private Json step(String name) {
        return Objects.requireNonNull(graph.steps.get(name));
    }

    private static String type(Json step) {
        return step.key().startsWith("cedar.") ? step.key().substring(step.key().lastIndexOf('.') + 1) : step.key();
    }

    private static Map<String, Object> with(Map<String, Object> keys, Map<String, Object> more) {
        keys.putAll(more);
        return keys;
    }

    private static void require(boolean supported, String otherwise) {
        if (!supported) {
            throw new Unsupported(otherwise);
        }
    }
}
