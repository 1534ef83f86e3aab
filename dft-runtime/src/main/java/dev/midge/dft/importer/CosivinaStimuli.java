package dev.midge.dft.importer;

import static dev.midge.dft.importer.CosivinaGraph.cells;
import static dev.midge.dft.importer.CosivinaGraph.size;
import static dev.midge.dft.importer.ImportedConfig.input;
import static dev.midge.dft.importer.ImportedConfig.keys;
import static dev.midge.dft.importer.ImportedConfig.seconds;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Json;
import dev.midge.dft.signal.Axis;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** cosivina's stimuli. A method that gives a name gives that of the element it has added. */
record CosivinaStimuli(Json simulator, CosivinaGraph graph, ImportedConfig draft) {
    void scalarToGaussian(String name, Json element, Json param) {
        Unsupported.require(!param.flag("normalized", false), "a normalised ScalarToGaussian");
        Object scaled = input(graph.only(element), param.number("inputScale", 1));
        String position = name + " position";
        draft.addNext(position, element, "sum", keys("inputs", scaled, "offset", param.number("inputOffset", 0)));
        List<Object> axes =
                draft.axes(cells(size(param, "size")), Collections.nCopies(4, param.flag("circular", true)));
        bump(name, element, axes, keys("from", position), param.number("sigma"), param.number("amplitude"));
    }

    private void bump(String name, Json element, List<Object> axes, Object at, Object width, double height) {
        draft.addNext(name, element, "bump", keys("axes", axes, "at", at, "width", width, "height", height));
    }

    String stimulus(String name, Json element, Json param) {
        List<Integer> sizes = size(param, "size");
        boolean line = param.find("sigma").isPresent();
        List<String> suffixes = line ? List.of("") : List.of("Y", "X", "Z").subList(0, Math.min(3, sizes.size()));
        List<Integer> kept = line ? List.of(Collections.max(sizes)) : sizes;
        Unsupported.require(cells(kept).size() == suffixes.size(), "a stimulus with a single row or column");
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
        boolean normalised =
                param.flag("normalized", false) && param.find("onTimes").isEmpty();
        for (int a = 0; normalised && a < kept.size(); a++) {
            Axis axis = new Axis("", 0.5, kept.get(a) + 0.5, kept.get(a), wraps.get(a), Dimension.PLAIN);
            double centre = at.get(a);
            double width = widths.get(a);
            double total = IntStream.rangeClosed(1, kept.get(a))
                    .mapToDouble(cell -> axis.offset(centre, cell) / width)
                    .map(z -> StrictMath.exp(-z * z / 2))
                    .sum();
            height = total > 0 ? height / total : 0;
        }
        bump(name, element, draft.axes(kept, wraps), at, widths, height);
        draft.start.add(name);
        return name;
    }

    String pattern(String name, Json element, Json param) {
        List<Integer> size = size(param, "size");
        String key = param.find("pattern").isPresent() ? "pattern" : "stimulusPattern";
        if (cells(size).isEmpty()) {
            draft.addNext(name, element, "constant", keys("value", param.number(key)));
        } else {
            draft.addNext(name, element, "pattern", draft.shaped(cells(size), "values", param.numbers(key)));
        }
        return name;
    }

    void timed(String name, Json element, Map<String, Object> keys) {
        List<Double> times = element.get("param").numbers("onTimes");
        List<String> shifted = times.stream()
                .map(time -> seconds(Math.max(-1e9, Math.min(1e9, time - simulator.number("tZero", 0)))))
                .toList();
        IntStream pairs = IntStream.range(0, times.size() / 2);
        keys.put("on", pairs.mapToObj(i -> shifted.subList(2 * i, 2 * i + 2)).toList());
        draft.addNext(name, element, "timed", keys);
    }
}
