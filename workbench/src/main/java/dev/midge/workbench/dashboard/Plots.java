package dev.midge.workbench.dashboard;

import dev.midge.dft.analysis.Specimens;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import dev.midge.workbench.plot.Bins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The numbers behind one element's plot: single numbers over time, curves along an axis, or maps. */
final class Plots {
    private static final int MOST_COURSES = 8;
    private static final int MOST_ALONG = 1024;
    private static final int MOST_ACROSS = 128;
    private static final int MOST_MAPS = 3;

    private Plots() {}

    static Map<String, Object> of(ControllerReplica replica, Block block) {
        Signal first = block.find(Port.ACTIVATION).orElse(block.signals().get(0));
        Shape shape = first.shape();
        Map<String, Object> plot = new HashMap<>();
        plot.put("name", block.name());
        plot.put("axes", shape.axes().stream().map(Axis::toString).toList());
        if (shape.rank() == 0) {
            plot.put("curves", courses(replica, block));
        } else if (shape.rank() == 1) {
            Axis axis = shape.axis(0);
            int bins = Math.min(MOST_ALONG, axis.cells());
            double scale = axis.dimension() == Dimension.ANGLE ? 180 / Math.PI : 1;
            List<Float> along = IntStream.range(0, bins)
                    .mapToObj(i -> (float) (scale * (axis.from() + (i + 0.5) * axis.span() / bins)))
                    .toList();
            String unit = scale == 1 ? axis.dimension().unit() : "deg";
            plot.put("along", along);
            plot.put("label", unit.isEmpty() ? axis.name() : axis.name() + " (" + unit + ")");
            plot.put("curves", curves(replica, block, bins));
        } else {
            List<Map<String, Object>> maps = new ArrayList<>();
            for (int across = 1; across < shape.rank(); across++) {
                for (int down = 0; down < across && maps.size() < MOST_MAPS; down++) {
                    maps.add(map(first, down, across));
                }
            }
            plot.put("maps", maps);
            plot.put("signed", block.find(Port.ACTIVATION).isPresent());
        }
        return plot;
    }

    private static List<List<Object>> courses(ControllerReplica replica, Block block) {
        List<List<Object>> courses = new ArrayList<>();
        for (int i = 0; i < block.ports().size() && courses.size() < MOST_COURSES; i++) {
            Port port = block.ports().get(i);
            if (port.shape().rank() == 0) {
                int column = replica.scalars.indexOf(block.signals().get(i));
                List<Float> values = replica.history.stream()
                        .map(row -> row.scalars()[column])
                        .toList();
                courses.add(List.of(port.name(), values));
            }
        }
        return courses;
    }

    private static List<List<Object>> curves(ControllerReplica replica, Block block, int bins) {
        float[] output = Bins.highest(block.signals().get(0).values(), bins);
        if (!Specimens.isDynamic(block)) {
            return List.of(List.of(block.ports().get(0).name(), output));
        }
        float[] activation = block.find(Port.ACTIVATION).orElseThrow().values();
        int index = replica.brain.parameters().indexOf("brain." + block.name() + ".threshold");
        float threshold = index < 0 ? Float.NaN : replica.brain.parameter(index);
        return List.of(
                List.of("activation", Bins.highest(activation, bins)),
                List.of("input", Bins.highest(replica.specimens.input(block), bins)),
                List.of("output", output),
                List.of("threshold", Collections.nCopies(bins, threshold)));
    }

    /** The highest value over all other axes. */
    private static Map<String, Object> map(Signal signal, int down, int across) {
        Shape shape = signal.shape();
        int high = shape.axis(down).cells();
        int wide = shape.axis(across).cells();
        int rows = Math.min(MOST_ACROSS, high);
        int columns = Math.min(MOST_ACROSS, wide);
        int downStride = shape.stride(down);
        int acrossStride = shape.stride(across);
        float[] highest = new float[rows * columns];
        Arrays.fill(highest, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < signal.values().length; i++) {
            int at = i / downStride % high * rows / high * columns + i / acrossStride % wide * columns / wide;
            highest[at] = Math.max(highest[at], signal.values()[i]);
        }
        String downName = shape.axis(down).name();
        String acrossName = shape.axis(across).name();
        return Map.of("rows", rows, "columns", columns, "down", downName, "across", acrossName, "values", highest);
    }
}
