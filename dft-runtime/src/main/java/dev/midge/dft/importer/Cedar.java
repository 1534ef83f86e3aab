package dev.midge.dft.importer;

import static dev.midge.dft.importer.ImportedConfig.keys;
import static dev.midge.dft.importer.Unsupported.require;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a cedar file, and converts the steps that have no dynamics of their own. */
final class Cedar {
    private Cedar() {}

    static Importer.Imported read(Json root, ImportedConfig draft) {
        CedarGraph graph = new CedarGraph(root);
        CedarSizes sizes = new CedarSizes(graph, draft);
        double seconds = CedarSchedule.stepSeconds(root, graph);
        Map<String, List<String>> parts = new HashMap<>();
        graph.steps.forEach((name, json) -> {
            CedarStep step = new CedarStep(name, json, graph, sizes, draft, new ArrayList<>());
            boolean replaced = draft.convert(name, json, () -> convert(step, seconds), step::inputs);
            parts.put(name, replaced ? List.of(name) : step.parts());
        });
        new CedarSchedule(graph, draft).write(root, parts);
        return draft.finish("cedar", seconds);
    }

    private static void convert(CedarStep step, double seconds) {
        Json json = step.json();
        switch (CedarGraph.type(json)) {
            case "NeuralField" -> CedarDynamics.field(step);
            case "Preshape" -> CedarDynamics.preshape(step);
            case "SerialOrder" -> CedarDynamics.serialOrder(step);
            case "SpaceToRateCode" -> CedarDynamics.spaceToRate(step);
            case "HebbianConnection" -> CedarHebb.convert(step, seconds);
            case "GaussInput" -> bump(step, json.numbers("centers"));
            case "RateToSpaceCode" -> rateToSpace(step);
            case "BoxInput" -> box(step);
            case "ConstMatrix" -> {
                String value = step.add("value", "constant", keys("value", json.number("value", 1)));
                step.add("expand", keys("from", value, "axes", step.axes()));
            }
            case "Boost" ->
                step.add("constant", keys("value", json.flag("active", false) ? json.number("strength", 1) : 0));
            case "StaticGain" -> step.add("gain", keys("from", step.only(), "gain", json.number("gain factor", 1)));
            case "Sum", CedarGraph.CONNECTOR -> step.add("sum", keys("inputs", step.inputs()));
            case "ComponentMultiply" -> {
                boolean alone = step.inputs().size() < 2;
                step.add(alone ? "sum" : "product", keys(alone ? "inputs" : "of", step.inputs()));
            }
            case "TransferFunction" ->
                step.add("transfer", CedarKernels.transferOf(step.only(), json.find("function")));
            case "Convolution" -> convolution(step);
            case "Projection" -> projection(step);
            case "Resize" -> {
                require(json.text("interpolation", "LINEAR").equals("LINEAR"), "a Resize that is not linear");
                step.add("resample", keys("from", step.only(), "stretch", true, "axes", step.axes()));
            }
            default -> throw new Unsupported("cedar's step " + Spelling.quote(json.key()));
        }
    }

    private static void bump(CedarStep step, List<?> at) {
        Json json = step.json();
        List<Object> axes = step.draft().axes(step.size(), Collections.nCopies(4, json.flag("cyclic", false)));
        List<Double> widths = json.numbers("sigma", at.size(), 3);
        step.add("bump", keys("axes", axes, "at", at, "width", widths, "height", json.number("amplitude", 1)));
    }

    private static void rateToSpace(CedarStep step) {
        List<Integer> size = step.size();
        List<Double> lower = step.json().numbers("lower limits", size.size(), 0);
        List<Double> upper = step.json().numbers("upper limits", size.size(), 1);
        List<Object> at = new ArrayList<>();
        for (int a = 0; a < size.size(); a++) {
            double scale = size.get(a) / (upper.get(a) - lower.get(a));
            List<Double> weights = new ArrayList<>(Collections.nCopies(size.size(), 0.0));
            weights.set(a, scale);
            String scaled = step.add("scaled " + a, "matrix", keys("from", step.only(), "values", weights));
            at.add(keys(
                    "from", step.add("centre " + a, "sum", keys("inputs", scaled, "offset", -scale * lower.get(a)))));
        }
        bump(step, at);
    }

    /** The product of a row of ones along each axis. */
    private static void box(CedarStep step) {
        Json json = step.json();
        List<Integer> size = step.size();
        List<Double> left = json.numbers("left bounds", size.size(), 0);
        List<Double> widths = json.numbers("widths", size.size(), 10);
        double outside = json.number("reference level", 0);
        String height = step.add("height", "constant", keys("value", json.number("amplitude", 1) - outside));
        List<String> factors = new ArrayList<>(List.of(height));
        for (int a = 0; a < size.size(); a++) {
            double first = left.get(a);
            double end = first + widths.get(a);
            List<Integer> ones = IntStream.range(0, size.get(a))
                    .mapToObj(i -> i >= first && i < end ? 1 : 0)
                    .toList();
            String row =
                    step.add("row " + a, "pattern", keys("axes", step.axes().get(a), "values", ones));
            factors.add(step.add("ridge " + a, "expand", keys("from", row, "axes", step.axes())));
        }
        step.add("sum", keys("inputs", step.add("inside", "product", keys("of", factors)), "offset", outside));
    }

    private static void convolution(CedarStep step) {
        int rank = step.inputSize().size();
        String border = CedarKernels.border(step.json(), "convolution", rank);
        List<Json> kernels = step.json().all("kernels");
        Optional<String> given = step.input("kernel");
        if (given.isPresent()) {
            require(kernels.isEmpty(), "a Convolution with both a kernel input and kernels of its own");
            step.add("convolution", keys("from", step.only(), "kernel", given.get(), "border", border));
        } else if (rank == 0) {
            step.add("gain", keys("from", step.only(), "gain", CedarKernels.onOneCell(kernels, border)));
        } else {
            step.add("interaction", keys("from", step.only(), "lobes", CedarKernels.lobes(kernels, rank, border)));
        }
    }

    private static void projection(CedarStep step) {
        NavigableMap<Long, Integer> inputOfOutput =
                CedarSizes.mapping(step.json(), step.inputSize().size());
        String compression = step.json().text("compression type", "SUM");
        String by = Map.of("SUM", "sum", "AVERAGE", "mean", "MAXIMUM", "max", "MINIMUM", "min")
                .getOrDefault(compression, "");
        require(!by.isEmpty(), "a Projection by " + Spelling.quote(compression));
        if (inputOfOutput.size() == step.size().size()) {
            step.add("contract", keys("from", step.only(), "keep", List.copyOf(inputOfOutput.values()), "by", by));
            return;
        }
        require(inputOfOutput.size() == step.inputSize().size(), "a Projection that both drops and adds axes");
        List<Long> along = inputOfOutput.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        step.add("expand", keys("from", step.only(), "axes", step.axes(), "along", along));
    }
}
