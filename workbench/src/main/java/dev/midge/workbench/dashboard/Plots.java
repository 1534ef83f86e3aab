package dev.midge.workbench.dashboard;

import dev.midge.dft.analysis.Specimens;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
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
        Map<String, Object> plot = new HashMap<>(Map.of(
                "name",
                block.name(),
                "axes",
                shape.axes().stream().map(Axis::toString).toList()));
        if (shape.rank() == 0) {
            plot.put("curves", courses(replica, block));
        } else if (shape.rank() == 1) {
            Axis axis = shape.axis(0);
            int bins = Math.min(MOST_ALONG, axis.cells());
            double scale = axis.dimension() == Dimension.ANGLE ? 180 / Math.PI : 1;
            plot.put(
                    "along",
                    IntStream.range(0, bins)
                            .mapToObj(i -> (float) (scale * (axis.from() + (i + 0.5) * axis.span() / bins)))
                            .toList());
            plot.put(
                    "label",
                    axis.name()
                            + (axis.dimension() == Dimension.PLAIN
                                    ? ""
                                    : " (" + (scale == 1 ? axis.dimension().unit() : "deg") + ")"));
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
        return IntStream.range(0, block.ports().size())
                .filter(port -> block.ports().get(port).shape().rank() == 0)
                .limit(MOST_COURSES)
                .mapToObj(port -> {
                    int column = replica.scalars.indexOf(block.signals().get(port));
                    return List.<Object>of(
                            block.ports().get(port).name(),
                            replica.history.stream()
                                    .map(row -> row.scalars()[column])
                                    .toList());
                })
                .toList();
    }

    private static List<List<Object>> curves(ControllerReplica replica, Block block, int bins) {
        if (!Specimens.isDynamic(block)) {
            return List.of(List.of(
                    block.ports().get(0).name(), binned(block.signals().get(0).values(), bins)));
        }
        int threshold = replica.brain.parameters().indexOf("brain." + block.name() + ".threshold");
        return List.of(
                List.of(
                        "activation",
                        binned(block.find(Port.ACTIVATION).orElseThrow().values(), bins)),
                List.of("input", binned(replica.specimens.input(block), bins)),
                List.of("output", binned(block.signals().get(0).values(), bins)),
                List.of(
                        "threshold",
                        Collections.nCopies(bins, threshold < 0 ? Float.NaN : replica.brain.parameter(threshold))));
    }

    private static float[] binned(float[] values, int bins) {
        float[] highest = lowest(bins);
        for (int i = 0; i < values.length; i++) {
            highest[i * bins / values.length] = Math.max(highest[i * bins / values.length], values[i]);
        }
        return highest;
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
        float[] highest = lowest(rows * columns);
        for (int i = 0; i < signal.values().length; i++) {
            int at = i / downStride % high * rows / high * columns + i / acrossStride % wide * columns / wide;
            highest[at] = Math.max(highest[at], signal.values()[i]);
        }
        return Map.of(
                "rows",
                rows,
                "columns",
                columns,
                "down",
                shape.axis(down).name(),
                "across",
                shape.axis(across).name(),
                "values",
                highest);
    }

    private static float[] lowest(int length) {
        float[] values = new float[length];
        Arrays.fill(values, Float.NEGATIVE_INFINITY);
        return values;
    }
}
