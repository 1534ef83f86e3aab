package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A config while an importer writes it. */
final class ImportedConfig {
    final List<String> order = new ArrayList<>();
    final List<String> start = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    private final Map<String, Tree> brain = new LinkedHashMap<>();
    private final Map<String, Object> outputs = new LinkedHashMap<>();
    private final Map<String, Importer.Binding> bindings;
    private final Set<String> unusedBindings;
    private final Problems lacking = new Problems();
    private final Problems faults = new Problems();
    private final Place place;
    private final double firstCell;
    private double shortestTau = Double.POSITIVE_INFINITY;

    /** {@code firstCell} is the position of an axis's first cell: 1 in cosivina, 0 in cedar. */
    ImportedConfig(Place place, double firstCell, Map<String, Importer.Binding> bindings) {
        this.place = place;
        this.firstCell = firstCell;
        this.bindings = bindings;
        unusedBindings = new TreeSet<>(bindings.keySet());
    }

    /** A dot would mean a port. */
    static String name(String label) {
        return label.replaceAll("[.\\p{Cc}]", "_");
    }

    /** Keys and values in turn, in that order. Numbers are written as briefly as they can be. */
    static Map<String, Object> keys(Object... pairs) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            keys.put((String) pairs[i], brief(pairs[i + 1]));
        }
        return keys;
    }

    /** One coupling. */
    static Map<String, Object> input(String from, double gain) {
        return keys("from", from, "gain", gain);
    }

    private static Object brief(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ImportedConfig::brief).toList();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal digits =
                    new BigDecimal(number).round(new MathContext(12)).stripTrailingZeros();
            return digits.scale() < 0 ? digits.toPlainString() : digits.toString();
        }
        return value;
    }

    static String seconds(double seconds) {
        return seconds != 0 && Math.abs(seconds) < 1 ? brief(1000 * seconds) + "ms" : brief(seconds) + "s";
    }

    /** A time constant, which is remembered in case it is short for the step. */
    String tau(double seconds) {
        shortestTau = Math.min(shortestTau, seconds);
        return seconds(seconds);
    }

    List<Object> axes(List<Integer> sizes) {
        return axes(sizes, Collections.nCopies(sizes.size(), false));
    }

    /** Axes whose distances go the shorter way round where the flag is set. */
    List<Object> axes(List<Integer> sizes, List<Boolean> wraps) {
        List<String> names = List.of("w", "z", "y", "x").subList(4 - sizes.size(), 4);
        double from = firstCell - 0.5;
        List<Object> axes = new ArrayList<>();
        for (int a = 0; a < sizes.size(); a++) {
            Map<String, Object> axis =
                    keys("name", names.get(a), "from", from, "to", from + sizes.get(a), "cells", sizes.get(a));
            if (wraps.get(a)) {
                axis.put("wrap", true);
            }
            axes.add(axis);
        }
        return axes;
    }

    /** Keys and values in turn, after the axes if there are any. */
    Map<String, Object> shaped(List<Integer> sizes, Object... pairs) {
        Map<String, Object> keys = sizes.isEmpty() ? keys() : keys("axes", axes(sizes));
        keys.putAll(keys(pairs));
        return keys;
    }

    /** Adds an element, which came from {@code origin}. */
    void add(String name, Json origin, String type, Map<String, Object> keys) {
        Map<String, Object> element = keys("type", type);
        element.putAll(keys);
        if (brain.put(name, Tree.of(element, origin.place())) != null) {
            throw origin.place().problem("two elements are called " + Spelling.quote(name) + "; rename one");
        }
    }

    /** Adds an element that steps after all those so far. */
    void addNext(String name, Json origin, String type, Map<String, Object> keys) {
        add(name, origin, type, keys);
        order.add(name);
    }

    /** Converts a step, or notes why it cannot be. Returns whether it was bound instead; it has then been added under its
     * own name.
     */
    boolean convert(String name, Json origin, Runnable conversion, Supplier<List<String>> inputs) {
        Importer.Binding binding = bindings.get(name);
        unusedBindings.remove(name);
        if (binding == null) {
            try {
                faults.check(conversion);
            } catch (Unsupported e) {
                lacking.add(origin.place()
                        .problem(Spelling.quote(name) + " needs " + e.getMessage()
                                + ", which midge lacks; bind it with import's --sensor or --output"));
            }
        } else if (binding.output()) {
            add(name, origin, "sum", keys("inputs", inputs.get()));
            outputs.put(binding.target(), keys("from", name));
        } else if (binding.sizes().isEmpty()) {
            add(name, origin, "gain", keys("from", binding.target(), "gain", 1));
        } else {
            List<Object> axes = axes(binding.sizes());
            add(name, origin, "resample", keys("from", binding.target(), "stretch", true, "axes", axes));
        }
        return binding != null;
    }

    /** Whether an element has been added yet. */
    boolean has(String name) {
        return brain.containsKey(name);
    }

    /** Whether the user has asked for a step to be replaced. */
    boolean bound(String name) {
        return bindings.containsKey(name);
    }

    /** The sizes that a step was bound with. */
    Optional<List<Integer>> boundSizes(String name) {
        return Optional.ofNullable(bindings.get(name)).map(Importer.Binding::sizes);
    }

    Importer.Imported finish(String tool, double stepSeconds) {
        unusedBindings.forEach(
                name -> lacking.add(place.problem(Spelling.unknown("step to bind", name, brain.keySet()))));
        // A step that is lacking has no size, so what it feeds may seem at fault.
        lacking.throwIfAny();
        faults.throwIfAny();
        if (order.isEmpty()) {
            throw place.problem("this " + tool + " file has nothing to step");
        }
        Map<String, Object> schedule = keys("order", order, "start", start);
        if (shortestTau < 4 * stepSeconds) {
            schedule.putAll(keys("steps-per-tau", Math.max(0.5, Math.floor(100 * shortestTau / stepSeconds) / 100)));
            remarks.add("Its step is coarse for its shortest time constant, as it was in " + tool + ".");
        }
        Tree.Keys config = Tree.of(keys("step", seconds(stepSeconds)), place)
                .asKeys("")
                .with("brain", new Tree.Keys(brain, place))
                .with("schedule", Tree.of(schedule, place));
        remarks.add(0, "Imported from " + tool + ". Cells are 1 apart, and the schedule keeps that tool's order.");
        return new Importer.Imported(
                outputs.isEmpty() ? config : config.with("outputs", Tree.of(outputs, place)), remarks);
    }
}
