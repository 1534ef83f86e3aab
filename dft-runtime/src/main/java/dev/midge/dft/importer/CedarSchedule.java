package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** cedar's looped steps run in their trigger's order, and straight after each, the other steps that it feeds. */
record CedarSchedule(CedarGraph graph, ImportedConfig draft) {
    private static final double USUAL_STEP_SECONDS = 0.02;
    private static final int MOST_SCHEDULED = 100_000;
    private static final Set<String> LOOPED =
            Set.of("NeuralField", "Preshape", "SpaceToRateCode", "SerialOrder", "HebbianConnection");

    static double stepSeconds(Json root, CedarGraph graph) {
        return graph.triggers.stream()
                .findFirst()
                .flatMap(first -> first.find("fake Euler step size").or(() -> first.find("step size")))
                .or(() -> root.find("simulation euler step"))
                .map(Json::seconds)
                .orElse(USUAL_STEP_SECONDS);
    }

    /** {@code parts} are the elements that each step has become. */
    void write(Json root, Map<String, List<String>> parts) {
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
        for (String name : names) {
            Stream<String> sources = graph.inputs(name).stream().map(CedarGraph.Input::from);
            waiting.put(name, sources.filter(source -> !looped(source)).count());
        }
        List<String> sorted = new ArrayList<>(names);
        sorted.removeIf(name -> waiting.getOrDefault(name, 0L) > 0);
        for (int i = 0; i < sorted.size(); i++) {
            graph.readers(sorted.get(i)).stream()
                    .filter(reader -> !looped(reader) && waiting.merge(reader, -1L, Long::sum) == 0)
                    .forEach(sorted::add);
        }
        return Stream.concat(sorted.stream(), names.stream()).distinct().toList();
    }

    private boolean looped(String name) {
        return LOOPED.contains(CedarGraph.type(graph.step(name))) && !draft.bound(name);
    }
}
