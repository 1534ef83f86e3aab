package dev.midge.dft.importer;

import static dev.midge.dft.importer.Draft.keys;
import static dev.midge.dft.importer.Draft.seconds;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.signal.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** cosivina's elements run once each, in file order and in place. Its unit of time becomes a second. */
final class Cosivina {
    private static final List<Integer> SCALAR = List.of(1, 1);
    private static final Set<String> SUMS = Set.of("fullSum", "horizontalSum", "verticalSum");

    /** One component of an element, as another element's input. */
    private record Source(String name, String component) {}

    private final Json simulator;
    private final Draft draft;
    private final Map<String, Json> elements = new LinkedHashMap<>();
    private final Set<Source> used = new HashSet<>();
    private final Map<String, List<Integer>> knownSizes = new HashMap<>();
    private final double step;

    Cosivina(Json simulator, Draft draft) {
        this.simulator = simulator;
        this.draft = draft;
        step = simulator.number("deltaT", 1);
        Json list = simulator.get("elements");
        for (Json element : list.find("label").isPresent() ? List.of(list) : list.children()) {
            if (elements.put(Draft.name(element.get("label").text()), element) != null
                    || elements.size() > Param.MAX_NAMES) {
                throw element.place()
                        .problem("its label is used twice, or there are more than " + Param.MAX_NAMES + " elements");
            }
        }
        elements.values().forEach(element -> used.addAll(sources(element)));
    }

    Importer.Imported read() {
        elements.forEach((name, element) -> {
            try {
                if (draft.bound(name)) {
                    throw new Unsupported("");
                }
                convert(name, element, element.get("class").text(), element.get("param"));
            } catch (Unsupported e) {
                draft.bind(
                                name,
                                element,
                                e.what,
                                sources(element).stream().map(this::signal).toList())
                        .ifPresent(bound -> draft.order.add(name));
            }
        });
        return draft.finish("cosivina", step);
    }

    private void convert(String name, Json element, String type, Json param) {
        if (CosivinaKernels.has(type)) {
            List<Integer> size = size(param, "size");
            Map<String, Object> keys = keys("from", spread(name, element, size).get(0));
            keys.putAll(CosivinaKernels.read(type, param, cells(size)));
            add(name, element, "interaction", keys);
            sums(name, element);
            return;
        }
        switch (type) {
            case "NeuralField" -> field(name, element, param);
            case "GaussStimulus1D", "GaussStimulus2D", "GaussStimulus3D" -> stimulus(name, element, param);
            case "TimedGaussStimulus1D", "TimedGaussStimulus2D" ->
                timed(name, element, keys("from", stimulus(name + " pattern", element, param)));
            case "CustomStimulus" -> pattern(name, element, param);
            case "TimedCustomStimulus" ->
                timed(name, element, keys("from", pattern(name + " pattern", element, param)));
            case "BoostStimulus" -> add(name, element, "constant", keys("value", param.number("amplitude")));
            case "TimedBoost" -> timed(name, element, keys("gain", param.number("amplitude")));
            case "NormalNoise" ->
                add(name, element, "noise", shaped(size(param, "size"), "strength", param.number("amplitude")));
            case "ScaleInput" ->
                add(name, element, "gain", keys("from", only(element), "gain", param.number("amplitude")));
            case "Transpose" ->
                add(
                        name,
                        element,
                        "contract",
                        keys(
                                "from",
                                only(element),
                                "keep",
                                cells(sizeOf(name, 0)).size() == 2
                                        ? List.of(1, 0)
                                        : cells(sizeOf(name, 0)).isEmpty() ? List.of() : List.of(0)));
            case "SumInputs" -> add(name, element, "sum", keys("inputs", spread(name, element, sizeOf(name, 0))));
            case "PointwiseProduct" ->
                add(name, element, "product", keys("of", spread(name, element, sizeOf(name, 0))));
            case "Sigmoid" ->
                add(
                        name,
                        element,
                        "transfer",
                        keys(
                                "from",
                                only(element),
                                "beta",
                                param.number("beta"),
                                "threshold",
                                param.number("threshold", 0)));
            case "HalfWaveRectification" ->
                add(name, element, "transfer", keys("from", only(element), "output", "rectified", "beta", 1));
            case "SumAllDimensions" -> sums(name, element);
            case "SumDimension" -> sumDimension(name, element, param);
            case "ExpandDimension2D" ->
                expand(
                        name,
                        element,
                        only(element),
                        cells(inputSize(element)).isEmpty() ? -1 : param.number("expandDimension") == 1 ? 1 : 0,
                        size(param, "size"));
            case "DiagonalExpansion" ->
                add(name, element, "diagonal-expand", shaped(sizeOf(name, 0), "from", only(element)));
            case "WeightMatrix" ->
                add(
                        name,
                        element,
                        "matrix",
                        shaped(sizeOf(name, 0), "from", only(element), "values", param.numbers("weights")));
            case "DiagonalSum" -> {
                add(name + " sum", element, "diagonal-sum", shaped(sizeOf(name, 0), "from", only(element)));
                add(name, element, "gain", keys("from", name + " sum", "gain", param.number("amplitude", 1)));
            }
            case "MemoryTrace" -> // cosivina leaves deltaT out here, so its time constants count steps.
                add(
                        name,
                        element,
                        "trace",
                        keys(
                                "from",
                                spread(name, element, size(param, "size")).get(0),
                                "tau-build",
                                draft.tau(step * param.number("tauBuild")),
                                "tau-decay",
                                draft.tau(step * param.number("tauDecay")),
                                "threshold",
                                param.number("threshold")));
            case "History", "RunningHistory" ->
                draft.remarks.add(Spelling.quote(name)
                        + " only records a history for plots, and is left out; use a log or --dump.");
            default -> throw new Unsupported("cosivina's class " + Spelling.quote(type));
        }
    }

    private void field(String name, Json element, Json param) {
        List<Integer> size = size(param, "size");
        Map<String, Object> keys = shaped(
                size,
                "tau",
                draft.tau(param.number("tau", 10)),
                "resting-level",
                param.number("h", -5),
                "beta",
                param.number("beta", 4),
                "inputs",
                spread(name, element, size));
        add(name, element, cells(size).isEmpty() ? "node" : "field", keys);
        if (used.contains(new Source(name, "h"))) {
            add(name + " h", element, "constant", keys("value", param.number("h", -5)));
        }
    }

    private String stimulus(String name, Json element, Json param) {
        List<Integer> sizes = size(param, "size");
        boolean line = param.find("sigma").isPresent();
        List<String> suffixes = line ? List.of("") : List.of("Y", "X", "Z").subList(0, Math.min(3, sizes.size()));
        List<Integer> kept = line ? List.of(Collections.max(sizes)) : sizes;
        if (cells(kept).size() != suffixes.size()) {
            throw new Unsupported("a stimulus with a single row or column");
        }
        List<Double> at = suffixes.stream()
                .map(suffix -> param.number("position" + suffix))
                .toList();
        List<Double> widths = suffixes.stream()
                .map(suffix -> Math.max(CosivinaKernels.NARROWEST, param.number("sigma" + suffix)))
                .toList();
        List<Boolean> wraps = suffixes.stream()
                .map(suffix -> param.flag("circular" + suffix, true))
                .toList();
        double height = param.number("amplitude");
        // A timed stimulus's flag has no effect in cosivina.
        for (int a = 0;
                a < kept.size()
                        && param.flag("normalized", false)
                        && param.find("onTimes").isEmpty();
                a++) {
            Axis axis = new Axis("", 0.5, kept.get(a) + 0.5, kept.get(a), wraps.get(a), Dimension.PLAIN);
            double centre = at.get(a);
            double width = widths.get(a);
            double total = IntStream.rangeClosed(1, kept.get(a))
                    .mapToDouble(cell -> axis.offset(centre, cell) / width)
                    .map(z -> StrictMath.exp(-z * z / 2))
                    .sum();
            height = total > 0 ? height / total : 0;
        }
        add(name, element, "bump", keys("axes", draft.axes(kept, wraps), "at", at, "width", widths, "height", height));
        draft.start.add(name);
        return name;
    }

    private String pattern(String name, Json element, Json param) {
        List<Integer> size = size(param, "size");
        String key = param.find("pattern").isPresent() ? "pattern" : "stimulusPattern";
        if (cells(size).isEmpty()) {
            add(name, element, "constant", keys("value", param.number(key)));
        } else {
            add(name, element, "pattern", shaped(size, "values", param.numbers(key)));
        }
        return name;
    }

    private void timed(String name, Json element, Map<String, Object> keys) {
        List<Double> times = element.get("param").numbers("onTimes");
        List<String> shifted = times.stream()
                .map(time -> seconds(Math.max(-1e9, Math.min(1e9, time - simulator.number("tZero", 0)))))
                .toList();
        keys.put(
                "on",
                IntStream.range(0, times.size() / 2)
                        .mapToObj(i -> shifted.subList(2 * i, 2 * i + 2))
                        .toList());
        add(name, element, "timed", keys);
    }

    /** The sums of an element's input that something else reads. */
    private void sums(String name, Json element) {
        for (String component : new TreeSet<>(SUMS)) {
            if (used.contains(new Source(name, component))) {
                List<Integer> size = inputSize(element);
                int axis = component.equals("horizontalSum") ? 0 : 1;
                List<Integer> keep = component.equals("fullSum") || size.get(axis) == 1
                        ? List.of()
                        : List.of(cells(size).size() == 1 ? 0 : axis);
                add(
                        name + " " + component,
                        element,
                        "contract",
                        keys("from", only(element), "keep", keep, "by", "sum"));
            }
        }
    }

    private void sumDimension(String name, Json element, Json param) {
        List<Integer> size = inputSize(element);
        List<Double> summed = param.numbers("sumDimensions");
        List<Integer> real = IntStream.range(0, size.size())
                .filter(a -> size.get(a) > 1)
                .boxed()
                .toList();
        List<Integer> keep = new ArrayList<>(IntStream.range(0, real.size())
                .filter(i -> !summed.contains(real.get(i) + 1.0))
                .boxed()
                .toList());
        if (keep.size() == 2 && param.numbers("dimensionOrder").equals(List.of(2.0, 1.0))) {
            Collections.reverse(keep);
        }
        add(name + " sum", element, "contract", keys("from", only(element), "keep", keep, "by", "sum"));
        add(name, element, "gain", keys("from", name + " sum", "gain", param.number("amplitude", 1)));
    }

    private String expand(String name, Json element, String from, int along, List<Integer> size) {
        add(
                name,
                element,
                "expand",
                shaped(
                        size,
                        "from",
                        from,
                        "along",
                        along < 0 ? List.of() : List.of(cells(size).size() == 1 ? 0 : along)));
        return name;
    }

    /** An element's inputs. MATLAB repeats a row or a column to fill a matrix, so those get an expansion of their own. */
    private List<String> spread(String name, Json element, List<Integer> size) {
        List<String> inputs = new ArrayList<>();
        for (Source source : sources(element)) {
            List<Integer> own = sizeOf(source, 0);
            boolean fills = cells(own).size() == 1 && cells(size).size() == 2;
            inputs.add(
                    fills
                            ? expand(
                                    name + " input " + (inputs.size() + 1),
                                    element,
                                    signal(source),
                                    own.get(0) == 1 ? 1 : 0,
                                    size)
                            : signal(source));
        }
        if (inputs.isEmpty() && !element.get("class").text().equals("NeuralField")) {
            throw element.place().problem(Spelling.quote(name) + " has no input");
        }
        return inputs;
    }

    private void add(String name, Json element, String type, Map<String, Object> keys) {
        draft.add(name, element, type, keys);
        draft.order.add(name);
    }

    private Map<String, Object> shaped(List<Integer> size, Object... pairs) {
        Map<String, Object> keys = cells(size).isEmpty() ? keys() : keys("axes", draft.axes(cells(size)));
        keys.putAll(keys(pairs));
        return keys;
    }

    private String only(Json element) {
        return signal(first(element));
    }

    private List<Integer> inputSize(Json element) {
        return sizeOf(first(element), 0);
    }

    private Source first(Json element) {
        return sources(element).stream()
                .findFirst()
                .orElseThrow(() -> element.place()
                        .problem(Spelling.quote(element.get("label").text()) + " has no input"));
    }

    private List<Source> sources(Json element) {
        if (element.number("nInputs", 0) == 0) {
            return List.of();
        }
        Json input = element.get("input");
        return (input.find("label").isPresent() ? List.of(input) : input.children())
                .stream()
                        .map(one -> {
                            String name = Draft.name(one.get("label").text());
                            if (!elements.containsKey(name)) {
                                throw one.place().problem(Spelling.unknown("element", name, elements.keySet()));
                            }
                            return new Source(name, one.text("component", "output"));
                        })
                        .toList();
    }

    private String signal(Source source) {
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
                    case "Transpose" ->
                        List.of(
                                sizeOf(first(element), depth + 1).get(1),
                                sizeOf(first(element), depth + 1).get(0));
                    case "DiagonalExpansion" -> List.of((own.get(1) + 1) / 2, (own.get(1) + 1) / 2);
                    case "DiagonalSum" -> List.of(1, 2 * own.get(0) - 1);
                    case "WeightMatrix" -> List.of(1, own.get(1));
                    default -> own;
                };
        knownSizes.put(name, size);
        return size;
    }

    private static List<Integer> size(Json param, String key) {
        List<Integer> size = param.sizes(key);
        return size.isEmpty() ? SCALAR : size.size() == 1 ? List.of(1, size.get(0)) : size;
    }

    private static List<Integer> cells(List<Integer> size) {
        return size.stream().filter(length -> length > 1).toList();
    }
}
