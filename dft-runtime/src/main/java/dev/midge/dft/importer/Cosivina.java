package dev.midge.dft.importer;

import static dev.midge.dft.importer.CosivinaGraph.cells;
import static dev.midge.dft.importer.CosivinaGraph.size;
import static dev.midge.dft.importer.ImportedConfig.input;
import static dev.midge.dft.importer.ImportedConfig.keys;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.importer.CosivinaGraph.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** cosivina's elements run once each, in file order and in place. Its unit of time becomes a second. */
final class Cosivina {
    private final CosivinaStimuli stimuli;
    private final ImportedConfig draft;
    private final CosivinaGraph graph;
    private final double step;

    Cosivina(Json simulator, ImportedConfig draft) {

        this.draft = draft;
        step = simulator.number("deltaT", 1);
        graph = new CosivinaGraph(simulator, draft);
        stimuli = new CosivinaStimuli(simulator, graph, draft);
    }

    Importer.Imported read() {
        graph.elements.forEach((name, element) -> {
            Runnable conversion =
                    () -> convert(name, element, element.get("class").text(), element.get("param"));
            if (draft.convert(
                    name,
                    element,
                    conversion,
                    () -> graph.sources(element).stream().map(graph::signal).toList())) {
                draft.order.add(name);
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
            case "GaussStimulus1D", "GaussStimulus2D", "GaussStimulus3D" -> stimuli.stimulus(name, element, param);
            case "TimedGaussStimulus1D", "TimedGaussStimulus2D" ->
                stimuli.timed(name, element, keys("from", stimuli.stimulus(name + " pattern", element, param)));
            case "CustomStimulus" -> stimuli.pattern(name, element, param);
            case "TimedCustomStimulus" ->
                stimuli.timed(name, element, keys("from", stimuli.pattern(name + " pattern", element, param)));
            case "BoostStimulus" -> add(name, element, "constant", keys("value", param.number("amplitude")));
            case "TimedBoost" -> stimuli.timed(name, element, keys("gain", param.number("amplitude")));
            case "NormalNoise" ->
                add(name, element, "noise", shaped(size(param, "size"), "strength", param.number("amplitude")));
            case "ScaleInput" ->
                add(name, element, "gain", keys("from", graph.only(element), "gain", param.number("amplitude")));
            case "Transpose" -> transpose(name, element);
            case "SumInputs" -> sumInputs(name, element);
            case "SingleNodeDynamics" -> singleNode(name, element, param);
            case "TimedSwitch" -> stimuli.timed(name, element, keys("from", graph.only(element)));
            case "ShiftInput" -> shift(name, element, param);
            case "ScalarToGaussian" -> stimuli.scalarToGaussian(name, element, param);
            case "LateralInteractionsDiscrete" -> discrete(name, element, param);
            case "PointwiseProduct" ->
                add(name, element, "product", keys("of", spread(name, element, graph.sizeOf(name))));
            case "Sigmoid" -> sigmoid(name, element, param);
            case "HalfWaveRectification" ->
                add(name, element, "transfer", keys("from", graph.only(element), "output", "rectified", "beta", 1));
            case "SumAllDimensions" -> sums(name, element);
            case "SumDimension" -> sumDimension(name, element, param);
            case "ExpandDimension2D" ->
                expand(
                        name,
                        element,
                        graph.only(element),
                        cells(graph.inputSize(element)).isEmpty() ? -1 : param.number("expandDimension") == 1 ? 1 : 0,
                        size(param, "size"));
            case "DiagonalExpansion" ->
                add(name, element, "diagonal-expand", shaped(graph.sizeOf(name), "from", graph.only(element)));
            case "WeightMatrix" ->
                add(
                        name,
                        element,
                        "matrix",
                        shaped(graph.sizeOf(name), "from", graph.only(element), "values", param.numbers("weights")));
            case "DiagonalSum" -> {
                add(name + " sum", element, "diagonal-sum", shaped(graph.sizeOf(name), "from", graph.only(element)));
                add(name, element, "gain", keys("from", name + " sum", "gain", param.number("amplitude", 1)));
            }
            case "MemoryTrace" -> trace(name, element, param);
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
        if (graph.used.contains(new Source(name, "h"))) {
            add(name + " h", element, "constant", keys("value", param.number("h", -5)));
        }
    }

    /** It integrates the rate of the step before, so its input is added up after it. */
    private void singleNode(String name, Json element, Json param) {
        double tau = param.number("tau", 10);
        add(
                name,
                element,
                "node",
                keys(
                        "tau",
                        draft.tau(tau),
                        "resting-level",
                        param.number("h", -5),
                        "beta",
                        param.number("beta", 4),
                        "noise",
                        tau * param.number("noiseLevel", 0),
                        "inputs",
                        name + " drive"));
        List<Object> inputs = new ArrayList<>(
                graph.sources(element).stream().map(graph::signal).toList());
        inputs.add(input(name, param.number("selfExcitation", 0)));
        add(name + " drive", element, "sum", keys("inputs", inputs));
    }

    /** cosivina leaves deltaT out here, so its time constants count steps. */
    private void trace(String name, Json element, Json param) {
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
    }

    /** A sum that reads ahead may be in a loop with no field, so it states its axes. */
    private void sumInputs(String name, Json element) {
        List<Integer> size = graph.sizeOf(name);
        Map<String, Object> keys = keys("inputs", spread(name, element, size));
        if (graph.sources(element).stream().anyMatch(source -> !draft.has(source.name()))) {
            keys.put("axes", draft.axes(cells(size)));
        }
        add(name, element, "sum", keys);
    }

    private void sigmoid(String name, Json element, Json param) {
        add(
                name,
                element,
                "transfer",
                keys(
                        "from",
                        graph.only(element),
                        "beta",
                        param.number("beta"),
                        "threshold",
                        param.number("threshold", 0)));
    }

    private void transpose(String name, Json element) {
        int rank = Math.min(2, cells(graph.sizeOf(name)).size());
        add(
                name,
                element,
                "contract",
                keys("from", graph.only(element), "keep", List.of(1, 0).subList(2 - rank, 2)));
    }

    private void discrete(String name, Json element, Json param) {
        add(name + " sum", element, "contract", keys("from", graph.only(element), "by", "sum"));
        add(
                name,
                element,
                "sum",
                keys(
                        "inputs",
                        List.of(
                                input(graph.only(element), param.number("amplitudeExc")),
                                input(name + " sum", param.number("amplitudeGlobal", 0)))));
    }

    private void shift(String name, Json element, Json param) {
        Unsupported.require(param.number("fillValue", 0) == 0, "a ShiftInput with a fill value");
        List<Integer> size = size(param, "size");
        List<Double> by = param.numbers("shiftValue", size.size());
        List<Object> axes = draft.axes(cells(size), Collections.nCopies(4, param.flag("circular", false)));
        add(name + " input", element, "resample", keys("from", graph.only(element), "axes", axes));
        add(
                name + " shifted",
                element,
                "shift",
                keys(
                        "from",
                        name + " input",
                        "by",
                        IntStream.range(0, size.size())
                                .filter(a -> size.get(a) > 1)
                                .mapToObj(a -> Math.round(by.get(a)))
                                .toList()));
        add(name, element, "gain", keys("from", name + " shifted", "gain", param.number("amplitude", 1)));
    }

    /** The sums of an element's input that something else reads. */
    private void sums(String name, Json element) {
        for (String component : new TreeSet<>(CosivinaGraph.SUMS)) {
            if (graph.used.contains(new Source(name, component))) {
                List<Integer> size = graph.inputSize(element);
                int axis = component.equals("horizontalSum") ? 0 : 1;
                List<Integer> keep = component.equals("fullSum") || size.get(axis) == 1
                        ? List.of()
                        : List.of(cells(size).size() == 1 ? 0 : axis);
                add(
                        name + " " + component,
                        element,
                        "contract",
                        keys("from", graph.only(element), "keep", keep, "by", "sum"));
            }
        }
    }

    private void sumDimension(String name, Json element, Json param) {
        List<Integer> size = graph.inputSize(element);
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
        add(name + " sum", element, "contract", keys("from", graph.only(element), "keep", keep, "by", "sum"));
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
        for (Source source : graph.sources(element)) {
            List<Integer> own = graph.sizeOf(source);
            boolean fills = cells(own).size() == 1 && cells(size).size() == 2;
            inputs.add(
                    fills
                            ? expand(
                                    name + " input " + (inputs.size() + 1),
                                    element,
                                    graph.signal(source),
                                    own.get(0) == 1 ? 1 : 0,
                                    size)
                            : graph.signal(source));
        }
        if (inputs.isEmpty() && !element.get("class").text().equals("NeuralField")) {
            throw element.place().problem(Spelling.quote(name) + " has no input");
        }
        return inputs;
    }

    private void add(String name, Json element, String type, Map<String, Object> keys) {
        draft.addNext(name, element, type, keys);
    }

    private Map<String, Object> shaped(List<Integer> size, Object... pairs) {
        return draft.shaped(cells(size), pairs);
    }
}
