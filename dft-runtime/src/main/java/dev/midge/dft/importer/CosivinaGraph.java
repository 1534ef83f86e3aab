package dev.midge.dft.importer;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The elements of a cosivina file, what feeds each, and their sizes in rows and columns. */
final class CosivinaGraph {
    static final Set<String> SUMS = Set.of("fullSum", "horizontalSum", "verticalSum");
    private static final List<Integer> SCALAR = List.of(1, 1);

    /** One component of an element, as another element's input. */
    record Source(String name, String component) {}

    final Map<String, Json> elements = new LinkedHashMap<>();
    final Set<Source> used = new HashSet<>();
    private final Map<String, List<Integer>> knownSizes = new HashMap<>();
    private final ImportedConfig draft;

    CosivinaGraph(Json simulator, ImportedConfig draft) {
        this.draft = draft;
        for (Json element : entries(simulator.get("elements"))) {
            if (elements.put(ImportedConfig.name(element.get("label").text()), element) != null
                    || elements.size() > Param.MAX_NAMES) {
                throw element.place()
                        .problem("its label is used twice, or there are more than " + Param.MAX_NAMES + " elements");
            }
        }
        elements.values().forEach(element -> used.addAll(sources(element)));
    }

    List<Integer> sizeOf(String name) {
        return sizeOf(name, 0);
    }

    List<Integer> sizeOf(Source source) {
        return sizeOf(source, 0);
    }

    String only(Json element) {
        return signal(first(element));
    }

    List<Integer> inputSize(Json element) {
        return sizeOf(first(element), 0);
    }

    private Source first(Json element) {
        return sources(element).stream()
                .findFirst()
                .orElseThrow(() -> element.place()
                        .problem(Spelling.quote(element.get("label").text()) + " has no input"));
    }

    List<Source> sources(Json element) {
        if (element.number("nInputs", 0) == 0) {
            return List.of();
        }
        List<Source> sources = new ArrayList<>();
        for (Json one : entries(element.get("input"))) {
            String name = ImportedConfig.name(one.get("label").text());
            if (!elements.containsKey(name)) {
                throw one.place().problem(Spelling.unknown("element", name, elements.keySet()));
            }
            sources.add(new Source(name, one.text("component", "output")));
        }
        return sources;
    }

    /** A list of one is written as that one. */
    private static List<Json> entries(Json list) {
        return list.find("label").isPresent() ? List.of(list) : list.children();
    }

    List<String> signals(Json element) {
        return sources(element).stream().map(this::signal).toList();
    }

    String signal(Source source) {
        return source.component.equals("output") || draft.bound(source.name)
                ? source.name
                : source.name + (source.component.equals("activation") ? "." : " ") + source.component;
    }

    private List<Integer> sizeOf(Source source, int depth) {
        if (source.component.equals("h") || source.component.equals("fullSum")) {
            return SCALAR;
        }
        List<Integer> size = sizeOf(source.name, depth);
        return SUMS.contains(source.component)
                ? List.of(1, size.get(source.component.equals("horizontalSum") ? 0 : 1))
                : size;
    }

    /** The size of an element's output. Arithmetic takes it from its inputs, whatever its own parameter says. */
    private List<Integer> sizeOf(String name, int depth) {
        Json element = Objects.requireNonNull(elements.get(name));
        Json param = element.get("param");
        List<Integer> known =
                knownSizes.putIfAbsent(name, size(param, param.find("inputSize").isPresent() ? "inputSize" : "size"));
        List<Integer> own = Objects.requireNonNull(knownSizes.get(name));
        if (known != null || depth > 200) {
            return own;
        }
        List<Integer> size =
                switch (element.get("class").text()) {
                    case "ScaleInput", "SumInputs", "PointwiseProduct", "Sigmoid", "HalfWaveRectification" ->
                        sources(element).stream()
                                .map(source -> sizeOf(source, depth + 1))
                                .reduce((a, b) -> a.size() != b.size()
                                        ? (a.size() > b.size() ? a : b)
                                        : IntStream.range(0, a.size())
                                                .mapToObj(i -> Math.max(a.get(i), b.get(i)))
                                                .toList())
                                .orElse(own);
                    case "Transpose" -> {
                        List<Integer> input = sizeOf(first(element), depth + 1);
                        yield List.of(input.get(1), input.get(0));
                    }
                    case "DiagonalExpansion" -> List.of((own.get(1) + 1) / 2, (own.get(1) + 1) / 2);
                    case "DiagonalSum" -> List.of(1, 2 * own.get(0) - 1);
                    case "WeightMatrix" -> List.of(1, own.get(1));
                    default -> own;
                };
        knownSizes.put(name, size);
        return size;
    }

    static List<Integer> size(Json param, String key) {
        List<Integer> size = param.sizes(key);
        return size.isEmpty() ? SCALAR : size.size() == 1 ? List.of(1, size.get(0)) : size;
    }

    static List<Integer> cells(List<Integer> size) {
        return size.stream().filter(length -> length > 1).toList();
    }
}
