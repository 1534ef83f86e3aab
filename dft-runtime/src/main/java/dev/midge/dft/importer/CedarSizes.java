package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The size of each cedar step's output. Many steps take it from their input. */
final class CedarSizes {
    private static final long DROPPED = 4_294_967_295L;
    private static final int MOST_CHAINED = 100;
    private static final int USUAL_CELLS = 50;

    private final CedarGraph graph;
    private final ImportedConfig draft;
    private final Map<String, List<Integer>> known = new HashMap<>();

    CedarSizes(CedarGraph graph, ImportedConfig draft) {
        this.graph = graph;
        this.draft = draft;
    }

    List<Integer> of(String name) {
        return of(name, 0);
    }

    List<Integer> ofInput(String name) {
        return ofInput(name, 0);
    }

    /** For each output axis of a Projection that comes from the input, which axis that is. */
    static NavigableMap<Long, Integer> mapping(Json step, int inputRank) {
        NavigableMap<Long, Integer> inputOfOutput = new TreeMap<>();
        for (int axis = 0; axis < inputRank; axis++) {
            Json mapping = step.get("dimension mapping");
            long target = (long) mapping.number(Integer.toString(axis), DROPPED);
            if (target != DROPPED
                    && (target < 0
                            || target >= step.number("output dimensionality", 1)
                            || inputOfOutput.put(target, axis) != null)) {
                throw mapping.place().problem("this mapping does not fit the output's dimensions");
            }
        }
        return inputOfOutput;
    }

    /** The sizes under a key, as many as another key says. */
    static List<Integer> stated(Json step, String key, String rankKey, int usualRank) {
        int rank = (int) Math.max(
                0, Math.min(4, step.number(rankKey, step.find(key).isEmpty() ? usualRank : 4)));
        return step.find(key).isEmpty()
                ? Collections.nCopies(rank, USUAL_CELLS)
                : step.sizes(key).stream().limit(rank).toList();
    }

    private List<Integer> of(String name, int depth) {
        if (depth > MOST_CHAINED) {
            throw graph.step(name)
                    .place()
                    .problem("it starts a chain of more than the limit of " + MOST_CHAINED
                            + " steps with no field in it");
        }
        if (known.putIfAbsent(name, List.of()) == null) {
            known.put(name, draft.boundSizes(name).orElseGet(() -> find(name, depth + 1)));
        }
        return known.getOrDefault(name, List.of());
    }

    private List<Integer> ofInput(String name, int depth) {
        return graph.mainInputs(name)
                .map(input ->
                        input.fromSlot().equals(CedarHebb.SUM_SLOT) ? List.<Integer>of() : of(input.from(), depth))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private List<Integer> find(String name, int depth) {
        Json step = graph.step(name);
        return switch (CedarGraph.type(step)) {
            case "NeuralField", "GaussInput", "BoxInput", "ConstMatrix" -> stated(step, "sizes", "dimensionality", 2);
            case "HebbianConnection" -> stated(step, "target sizes", "target dimension", 2);
            case "RateToSpaceCode" ->
                stated(step, "output sizes", "", 1).stream()
                        .limit(ofInput(name, depth).stream().findFirst().orElse(1))
                        .toList();
            case "Resize" -> step.sizes("output size");
            case "SpaceToRateCode", "SerialOrder" -> List.of();
            case "Projection" -> projected(step, ofInput(name, depth));
            default ->
                step.find("sizes").isPresent() ? stated(step, "sizes", "dimensionality", 2) : ofInput(name, depth);
        };
    }

    /** The axes that come from the input follow the input, whatever the file says. */
    private static List<Integer> projected(Json step, List<Integer> input) {
        List<Integer> size = new ArrayList<>(stated(step, "output dimension sizes", "output dimensionality", 1));
        mapping(step, input.size())
                .headMap((long) size.size())
                .forEach((axis, from) -> size.set(axis.intValue(), input.get(from)));
        return size;
    }
}
