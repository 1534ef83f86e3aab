package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One cedar step while it is converted. {@code parts} collects the elements that it becomes, in their order. */
record CedarStep(String name, Json json, CedarGraph graph, CedarSizes sizes, ImportedConfig draft, List<String> parts) {
    List<Integer> size() {
        return sizes.of(name);
    }

    List<Object> axes() {
        return draft.axes(size());
    }

    List<Integer> inputSize() {
        return sizes.ofInput(name);
    }

    /** The signals at its main slot. */
    List<String> inputs() {
        return graph.mainInputs(name).map(this::signal).toList();
    }

    String only() {
        Unsupported.require(
                inputs().size() == 1, "a " + CedarGraph.type(json) + " with " + inputs().size() + " inputs");
        return inputs().get(0);
    }

    Optional<String> input(String slot) {
        return graph.inputs(name).stream()
                .filter(input -> input.slot().equals(slot))
                .map(this::signal)
                .findFirst();
    }

    /** Adds the element that stands for the step itself. */
    void add(String type, Map<String, Object> keys) {
        draft.add(name, json, type, keys);
        parts.add(name);
    }

    /** Adds a further element, and gives its name. */
    String add(String part, String type, Map<String, Object> keys) {
        draft.add(part(part), json, type, keys);
        parts.add(part(part));
        return part(part);
    }

    String part(String part) {
        return name + " " + part;
    }

    private String signal(CedarGraph.Input input) {
        String type = draft.bound(input.from()) ? "" : CedarGraph.type(graph.step(input.from()));
        if (type.equals("SerialOrder")
                || (type.equals("HebbianConnection") && input.fromSlot().startsWith("weighted"))) {
            return input.from() + " " + ImportedConfig.name(input.fromSlot());
        }
        return input.from()
                + (type.equals("NeuralField") && input.fromSlot().equals("activation") ? ".activation" : "");
    }
}
