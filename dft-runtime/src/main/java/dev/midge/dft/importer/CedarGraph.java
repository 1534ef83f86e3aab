package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The steps of a cedar file with its groups opened up, what feeds each, and the order in which its triggers run them. */
final class CedarGraph {
    /** The stand-in for a group's connector, which only passes its input on. */
    static final String CONNECTOR = "connector";

    /** A connection, as its target sees it. */
    record Input(String from, String fromSlot, String slot) {}

    final Map<String, Json> steps = new LinkedHashMap<>();
    final List<Json> triggers = new ArrayList<>();

    /** The steps and groups that the triggers call, with each group replaced by its steps in file order. */
    final Set<String> triggered = new LinkedHashSet<>();

    private final Map<String, List<Input>> inputs = new HashMap<>();
    private final Map<String, List<String>> readers = new HashMap<>();

    CedarGraph(Json root) {
        open(root, "");
    }

    List<Input> inputs(String name) {
        return inputs.getOrDefault(name, List.of());
    }

    /** The connections to a step, less those that only steer it. */
    Stream<Input> mainInputs(String name) {
        return inputs(name).stream().filter(input -> !input.slot().matches("kernel|peak detector"));
    }

    Json step(String name) {
        return Objects.requireNonNull(steps.get(name));
    }

    /** A step's class, without cedar's own name spaces. */
    static String type(Json step) {
        return step.key().startsWith("cedar.") ? step.key().substring(step.key().lastIndexOf('.') + 1) : step.key();
    }

    List<String> readers(String name) {
        return readers.getOrDefault(name, List.of());
    }

    private void open(Json group, String prefix) {
        group.all("steps")
                .forEach(step ->
                        put(prefix + ImportedConfig.name(step.get("name").text()), step));
        for (Json connector : group.all("connectors")) {
            put(prefix + ImportedConfig.name(connector.key()), new Json(CONNECTOR, "", List.of(), connector.place()));
        }
        for (Json inner : Stream.concat(group.all("groups").stream(), group.all("networks").stream())
                .toList()) {
            if (inner.find("linked file").isPresent()
                    || inner.find("linked template").isPresent()) {
                throw inner.place()
                        .problem(Spelling.quote(inner.key())
                                + " is a link to another file or a template; unlink it in cedar first");
            }
            open(inner, prefix + ImportedConfig.name(inner.key()) + "/");
        }
        for (Json connection : group.all("connections")) {
            String[] source = end(connection.get("source"), prefix);
            String[] target = end(connection.get("target"), prefix);
            inputs.computeIfAbsent(target[0], key -> new ArrayList<>()).add(new Input(source[0], source[1], target[1]));
            readers.computeIfAbsent(source[0], key -> new ArrayList<>()).add(target[0]);
        }
        for (Json trigger : group.all("triggers")) {
            triggers.add(trigger);
            for (Json listener : trigger.all("listeners")) {
                String name = prefix + listener.text().replace('.', '/');
                steps.keySet().stream()
                        .filter(step -> step.equals(name) || step.startsWith(name + "/"))
                        .forEach(triggered::add);
            }
        }
    }

    private void put(String name, Json step) {
        if (steps.put(name, step) != null || steps.size() > Param.MAX_NAMES) {
            throw step.place()
                    .problem(Spelling.quote(name) + " is there twice, or there are more than " + Param.MAX_NAMES
                            + " steps");
        }
    }

    /** A step and its slot. From outside, a connector is written as a slot of its group. */
    private String[] end(Json end, String prefix) {
        String[] parts = (end.text() + (end.text().contains(".") ? "" : ".")).split("\\.", 2);
        String step = prefix + parts[0];
        String inside = step + "/" + ImportedConfig.name(parts[1]);
        if (!steps.containsKey(step) && !steps.containsKey(inside)) {
            throw end.place().problem(Spelling.unknown("step", step, steps.keySet()));
        }
        return steps.containsKey(step) ? new String[] {step, parts[1]} : new String[] {inside, ""};
    }
}
