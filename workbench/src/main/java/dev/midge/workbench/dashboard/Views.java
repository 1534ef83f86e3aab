package dev.midge.workbench.dashboard;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.engine.Block;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the page is told of a replica, as maps for JSON. The caller holds the replica's lock. */
final class Views {
    private Views() {}

    /** What does not change during a flight. */
    static Map<String, Object> model(ControllerReplica replica) {
        Vehicle vehicle = replica.controller.vehicle();
        return Map.of(
                "graph",
                graph(replica.controller),
                "step",
                vehicle.stepNanos() / 1e9,
                "outputs",
                vehicle.outputs().stream()
                        .map(output -> Map.of(
                                "name",
                                output.name(),
                                "least",
                                output.least(),
                                "most",
                                output.most(),
                                "safe",
                                output.safe()))
                        .toList(),
                "parameters",
                IntStream.range(0, replica.configured.length)
                        .mapToObj(i -> {
                            Range range = replica.brain.range(i);
                            return Map.of(
                                    "key",
                                    replica.brain.parameters().get(i),
                                    "start",
                                    replica.configured[i],
                                    "least",
                                    range.least(),
                                    "most",
                                    range.most(),
                                    "unit",
                                    Objects.requireNonNullElse(range.dimension(), Dimension.PLAIN)
                                            .unit());
                        })
                        .toList());
    }

    /** The sensors, the elements and the outputs, each with the names that it reads. */
    static List<Map<String, Object>> graph(Controller controller) {
        Vehicle vehicle = controller.vehicle();
        List<Map<String, Object>> nodes = new ArrayList<>();
        controller.brain().inputs().forEach(block -> nodes.add(node(block, List.of())));
        controller
                .brain()
                .elements()
                .forEach(block -> nodes.add(node(block, vehicle.blueprint().sourcesOf(block.name()))));
        // No element's name has a dot.
        vehicle.outputs()
                .forEach(output -> nodes.add(Map.of(
                        "name",
                        "outputs." + output.name(),
                        "type",
                        "output",
                        "rank",
                        0,
                        "sources",
                        List.of(output.from().element()))));
        return nodes;
    }

    private static Map<String, Object> node(Block block, List<String> sources) {
        return Map.of(
                "name",
                block.name(),
                "type",
                block.type(),
                "rank",
                block.ports().get(0).shape().rank(),
                "sources",
                sources);
    }

    /** One moment, with plots of some elements. */
    static Map<String, Object> moment(ControllerReplica replica, List<String> shown) {
        Map<String, Object> fields = new HashMap<>();
        fields.put("time", replica.timeNanos / 1e9);
        fields.put("mode", Param.word(replica.mode));
        fields.put("task", replica.controller.task().navigated() ? Param.word(replica.controller.task()) : "");
        fields.put(
                "faults", Fault.in(replica.faults).stream().map(Fault::meaning).toList());
        fields.put("commands", replica.commands);
        fields.put(
                "doubt",
                !replica.following
                        ? "The brain is not shown: no keyframe fits this build of midge yet."
                        : replica.exact
                                ? ""
                                : "The brain as shown differs from the record, which another build of midge may have made.");
        fields.put(
                "levels",
                replica.blocks().stream()
                        .map(block -> highest(block.signals().get(0).values()))
                        .toList());
        fields.put(
                "values",
                IntStream.range(0, replica.configured.length)
                        .mapToObj(replica.brain::parameter)
                        .toList());
        fields.put(
                "costs",
                IntStream.range(0, replica.brain.elements().size())
                        .mapToObj(i -> Map.entry(replica.brain.elements().get(i).name(), replica.micros(i)))
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .map(cost -> List.of(cost.getKey(), cost.getValue().floatValue()))
                        .toList());
        fields.put(
                "times",
                replica.history.stream().map(ControllerReplica.Row::seconds).toList());
        fields.put(
                "late",
                replica.history.stream().map(ControllerReplica.Row::lateMicros).toList());
        fields.put(
                "busy",
                replica.history.stream().map(ControllerReplica.Row::busyMicros).toList());
        fields.put(
                "plots",
                shown.stream()
                        .map(name -> Plots.of(replica, replica.block(name)))
                        .toList());
        camera(replica).ifPresent(camera -> fields.put("camera", camera));
        return fields;
    }

    private static float highest(float[] values) {
        float highest = values[0];
        for (float value : values) {
            highest = Math.max(highest, value);
        }
        return highest;
    }

    private static Optional<Map<String, Object>> camera(ControllerReplica replica) {
        return replica.controller.vehicle().sensors().stream()
                .filter(sensor -> sensor.frameSize().isPresent())
                .findFirst()
                .map(sensor -> {
                    float[] values = replica.brain.signal(sensor.name()).values();
                    byte[] pixels = new byte[values.length];
                    IntStream.range(0, pixels.length).forEach(i -> pixels[i] = (byte) Math.round(255 * values[i]));
                    FrameSize size = sensor.frameSize().orElseThrow();
                    boolean alarm = replica.brain.elements().stream()
                            .anyMatch(block -> block.name().matches("collision|alarm")
                                    && highest(block.signals().get(0).values()) > 0.5);
                    return Map.of(
                            "width",
                            size.width(),
                            "height",
                            size.height(),
                            "pixels",
                            pixels,
                            "flow",
                            numbers(replica, "optic-flow"),
                            "looming",
                            numbers(replica, "looming"),
                            "alarm",
                            alarm);
                });
    }

    /** The single numbers of the first element of a type. */
    private static Map<String, Float> numbers(ControllerReplica replica, String type) {
        Map<String, Float> numbers = new HashMap<>();
        replica.brain.elements().stream()
                .filter(block -> block.type().equals(type))
                .findFirst()
                .ifPresent(block -> IntStream.range(0, block.ports().size())
                        .forEach(i -> numbers.put(
                                block.ports().get(i).name(),
                                block.signals().get(i).get())));
        return numbers;
    }
}
