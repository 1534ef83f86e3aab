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
    private final String name;
    private final Json element;
    private final String type;
    private final Json param;
    private final CosivinaStimuli stimuli;
    private final ImportedConfig draft;
    private final CosivinaGraph graph;

    /** The conversion of one element. */
    private Cosivina(String name, Json element, CosivinaStimuli stimuli) {
        this.name = name;
        this.element = element;
        this.stimuli = stimuli;
        type = element.get("class").text();
        param = element.get("param");
        draft = stimuli.draft();
        graph = stimuli.graph();
    }

    static Importer.Imported read(Json simulator, ImportedConfig draft) {
        double step = simulator.number("deltaT", 1);
        CosivinaGraph graph = new CosivinaGraph(simulator, draft);
        CosivinaStimuli stimuli = new CosivinaStimuli(simulator, graph, draft);
        graph.elements.forEach((name, element) -> {
            Runnable conversion = () -> new Cosivina(name, element, stimuli).convert(step);
            if (draft.convert(name, element, conversion, () -> graph.signals(element))) {
                draft.order.add(name);
            }
        });
        return draft.finish("cosivina", step);
    }

    private void convert(double step) {
        if (CosivinaKernels.has(type)) {
            List<Integer> size = size(param, "size");
            Map<String, Object> keys = keys("from", spread(size).get(0));
            keys.putAll(CosivinaKernels.read(type, param, cells(size)));
            add("interaction", keys);
            sums();
            return;
        }
        switch (type) {
            case "NeuralField" -> field();
            case "GaussStimulus1D", "GaussStimulus2D", "GaussStimulus3D" -> stimuli.stimulus(name, element, param);
            case "TimedGaussStimulus1D", "TimedGaussStimulus2D" ->
                stimuli.timed(name, element, keys("from", stimuli.stimulus(name + " pattern", element, param)));
            case "CustomStimulus" -> stimuli.pattern(name, element, param);
            case "TimedCustomStimulus" ->
                stimuli.timed(name, element, keys("from", stimuli.pattern(name + " pattern", element, param)));
            case "BoostStimulus" -> add("constant", keys("value", param.number("amplitude")));
            case "TimedBoost" -> stimuli.timed(name, element, keys("gain", param.number("amplitude")));
            case "NormalNoise" -> add("noise", shaped(size(param, "size"), "strength", param.number("amplitude")));
            case "ScaleInput" -> add("gain", keys("from", only(), "gain", param.number("amplitude")));
            case "Transpose" -> transpose();
            case "SumInputs" -> sumInputs();
            case "SingleNodeDynamics" -> singleNode();
            case "TimedSwitch" -> stimuli.timed(name, element, keys("from", only()));
            case "ShiftInput" -> shift();
            case "ScalarToGaussian" -> stimuli.scalarToGaussian(name, element, param);
            case "LateralInteractionsDiscrete" -> discrete();
            case "PointwiseProduct" -> add("product", keys("of", spread(graph.sizeOf(name))));
            case "Sigmoid" ->
                add(
                        "transfer",
                        keys("from", only(), "beta", param.number("beta"), "threshold", param.number("threshold", 0)));
            case "HalfWaveRectification" -> add("transfer", keys("from", only(), "output", "rectified", "beta", 1));
            case "SumAllDimensions" -> sums();
            case "SumDimension" -> sumDimension();
            case "ExpandDimension2D" -> {
                int along =
                        cells(graph.inputSize(element)).isEmpty() ? -1 : param.number("expandDimension") == 1 ? 1 : 0;
                add("expand", expansion(only(), along, size(param, "size")));
            }
            case "DiagonalExpansion" -> add("diagonal-expand", shaped(graph.sizeOf(name), "from", only()));
            case "WeightMatrix" ->
                add("matrix", shaped(graph.sizeOf(name), "from", only(), "values", param.numbers("weights")));
            case "DiagonalSum" -> amplify(add("sum", "diagonal-sum", shaped(graph.sizeOf(name), "from", only())));
            case "MemoryTrace" -> trace(step);
            case "History", "RunningHistory" ->
                draft.remarks.add(Spelling.quote(name)
                        + " only records a history for plots, and is left out; use a log or --dump.");
            default -> throw new Unsupported("cosivina's class " + Spelling.quote(type));
        }
    }

    private void field() {
        List<Integer> size = size(param, "size");
        String tau = draft.tau(param.number("tau", 10));
        double restingLevel = param.number("h", -5);
        double beta = param.number("beta", 4);
        Map<String, Object> keys =
                shaped(size, "tau", tau, "resting-level", restingLevel, "beta", beta, "inputs", spread(size));
        add(cells(size).isEmpty() ? "node" : "field", keys);
        if (graph.used.contains(new Source(name, "h"))) {
            add("h", "constant", keys("value", restingLevel));
        }
    }

    /** It integrates the rate of the step before, so its input is added up after it. */
    private void singleNode() {
        double tau = param.number("tau", 10);
        Map<String, Object> keys = keys(
                "tau", draft.tau(tau),
                "resting-level", param.number("h", -5),
                "beta", param.number("beta", 4),
                "noise", tau * param.number("noiseLevel", 0),
                "inputs", name + " drive");
        add("node", keys);
        List<Object> inputs = new ArrayList<>(graph.signals(element));
        inputs.add(input(name, param.number("selfExcitation", 0)));
        add("drive", "sum", keys("inputs", inputs));
    }

    /** cosivina leaves deltaT out here, so its time constants count steps. */
    private void trace(double step) {
        String from = spread(size(param, "size")).get(0);
        String build = draft.tau(step * param.number("tauBuild"));
        String decay = draft.tau(step * param.number("tauDecay"));
        add(
                "trace",
                keys("from", from, "tau-build", build, "tau-decay", decay, "threshold", param.number("threshold")));
    }

    /** A sum that reads ahead may be in a loop with no field, so it states its axes. */
    private void sumInputs() {
        List<Integer> size = graph.sizeOf(name);
        Map<String, Object> keys = keys("inputs", spread(size));
        if (graph.sources(element).stream().anyMatch(source -> !draft.has(source.name()))) {
            keys.put("axes", draft.axes(cells(size)));
        }
        add("sum", keys);
    }

    private void transpose() {
        int rank = Math.min(2, cells(graph.sizeOf(name)).size());
        add("contract", keys("from", only(), "keep", List.of(1, 0).subList(2 - rank, 2)));
    }

    private void discrete() {
        String sum = add("sum", "contract", keys("from", only(), "by", "sum"));
        Object local = input(only(), param.number("amplitudeExc"));
        add("sum", keys("inputs", List.of(local, input(sum, param.number("amplitudeGlobal", 0)))));
    }

    private void shift() {
        Unsupported.require(param.number("fillValue", 0) == 0, "a ShiftInput with a fill value");
        List<Integer> size = size(param, "size");
        List<Double> by = param.numbers("shiftValue", size.size());
        List<Object> axes = draft.axes(cells(size), Collections.nCopies(4, param.flag("circular", false)));
        String input = add("input", "resample", keys("from", only(), "axes", axes));
        List<Long> whole =
                realAxes(size).stream().map(a -> Math.round(by.get(a))).toList();
        amplify(add("shifted", "shift", keys("from", input, "by", whole)));
    }

    /** The sums of an element's input that something else reads. */
    private void sums() {
        for (String component : new TreeSet<>(CosivinaGraph.SUMS)) {
            if (graph.used.contains(new Source(name, component))) {
                List<Integer> size = graph.inputSize(element);
                int axis = component.equals("horizontalSum") ? 0 : 1;
                List<Integer> keep = component.equals("fullSum") || size.get(axis) == 1
                        ? List.of()
                        : List.of(cells(size).size() == 1 ? 0 : axis);
                add(component, "contract", keys("from", only(), "keep", keep, "by", "sum"));
            }
        }
    }

    private void sumDimension() {
        List<Integer> real = realAxes(graph.inputSize(element));
        List<Double> summed = param.numbers("sumDimensions");
        List<Integer> keep =
                new ArrayList<>(IntStream.range(0, real.size()).boxed().toList());
        keep.removeIf(i -> summed.contains(real.get(i) + 1.0));
        if (keep.size() == 2 && param.numbers("dimensionOrder").equals(List.of(2.0, 1.0))) {
            Collections.reverse(keep);
        }
        amplify(add("sum", "contract", keys("from", only(), "keep", keep, "by", "sum")));
    }

    /** The positions of the axes that have more than one cell. */
    private static List<Integer> realAxes(List<Integer> size) {
        return IntStream.range(0, size.size())
                .filter(a -> size.get(a) > 1)
                .boxed()
                .toList();
    }

    private void amplify(String from) {
        add("gain", keys("from", from, "gain", param.number("amplitude", 1)));
    }

    private Map<String, Object> expansion(String from, int along, List<Integer> size) {
        int axis = cells(size).size() == 1 ? 0 : along;
        return shaped(size, "from", from, "along", along < 0 ? List.of() : List.of(axis));
    }

    /** An element's inputs. MATLAB repeats a row or a column to fill a matrix, so those get an expansion of their own. */
    private List<String> spread(List<Integer> size) {
        List<String> inputs = new ArrayList<>();
        for (Source source : graph.sources(element)) {
            List<Integer> own = graph.sizeOf(source);
            String signal = graph.signal(source);
            if (cells(own).size() == 1 && cells(size).size() == 2) {
                signal =
                        add("input " + (inputs.size() + 1), "expand", expansion(signal, own.get(0) == 1 ? 1 : 0, size));
            }
            inputs.add(signal);
        }
        if (inputs.isEmpty() && !type.equals("NeuralField")) {
            throw element.place().problem(Spelling.quote(name) + " has no input");
        }
        return inputs;
    }

    private String only() {
        return graph.only(element);
    }

    /** Adds the element that stands for cosivina's own. */
    private void add(String kind, Map<String, Object> keys) {
        draft.addNext(name, element, kind, keys);
    }

    /** Adds a further element, and gives its name. */
    private String add(String part, String kind, Map<String, Object> keys) {
        draft.addNext(name + " " + part, element, kind, keys);
        return name + " " + part;
    }

    private Map<String, Object> shaped(List<Integer> size, Object... pairs) {
        return draft.shaped(cells(size), pairs);
    }
}
