package dev.midge.host.control;

import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Signal;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.safety.Output;
import dev.midge.host.safety.OutputLimiter;
import dev.midge.host.safety.Supervisor;
import dev.midge.host.sensor.Sensor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signals that tell the brain of its own vehicle. But for {@code vehicle.armed}, a brain has only those that its config names. */
final class StatusSignals {
    private static final String VEHICLE = "vehicle", OUTPUTS = "outputs", HEALTHY = "healthy";

    private final Signal[] vehicle;
    private final Signal[] outputs;
    private final Signal[] healthy;

    StatusSignals(Vehicle config, Architecture brain) {
        Set<String> sensors = config.sensors().stream().map(Sensor::name).collect(Collectors.toSet());
        Function<String, Signal[]> ports = name -> brain.inputs().stream()
                .filter(block -> block.name().equals(name) && !sensors.contains(name))
                .flatMap(block -> block.signals().stream())
                .toArray(Signal[]::new);
        vehicle = ports.apply(VEHICLE);
        outputs = ports.apply(OUTPUTS);
        healthy = ports.apply(HEALTHY);
    }

    /** The inputs for a config. A sensor or an element that is called {@code outputs} or {@code healthy} keeps that name. */
    static Map<String, List<Port>> declare(
            Tree.Keys config, List<Sensor> sensors, List<Output> outputs, Set<String> taken) {
        Set<String> texts = texts(config).collect(Collectors.toSet());
        Predicate<String> named = input ->
                texts.stream().anyMatch(text -> text.startsWith(input + ".") && !text.equals(VEHICLE + ".armed"));
        Map<String, List<Port>> inputs = new HashMap<>();
        inputs.put(
                VEHICLE, named.test(VEHICLE) ? Port.scalars("armed", "in-control", "manual") : Port.scalars("armed"));
        Map.of(
                        OUTPUTS,
                        outputs.stream().map(Output::name),
                        HEALTHY,
                        sensors.stream().map(Sensor::name))
                .forEach((input, names) -> {
                    List<Port> ports = Port.scalars(names.toArray(String[]::new));
                    if (named.test(input) && !taken.contains(input) && !ports.isEmpty()) {
                        inputs.put(input, ports);
                    }
                });
        return inputs;
    }

    private static Stream<String> texts(Tree tree) {
        if (tree instanceof Tree.Keys keys) {
            return keys.entries().values().stream().flatMap(StatusSignals::texts);
        }
        return tree instanceof Tree.Items list
                ? list.items().stream().flatMap(StatusSignals::texts)
                : Stream.of(((Tree.Text) tree).text());
    }

    /** Whether the brain was armed in the last tick. While a person drives it is not, so that it starts afresh afterwards. */
    boolean armed() {
        return vehicle[0].get() != 0;
    }

    /** Before the brain steps. It is not {@code obeyed} while an autopilot takes off or lands. */
    void update(Supervisor supervisor, boolean obeyed, OutputLimiter guard, FaultReport report) {
        vehicle[0].set(supervisor.mode().moving() && !supervisor.byHand() ? 1 : 0);
        if (vehicle.length > 1) {
            vehicle[1].set(armed() && supervisor.mode().driving() && obeyed ? 1 : 0);
            vehicle[2].set(supervisor.mode().moving() && supervisor.byHand() ? 1 : 0);
        }
        for (int i = 0; i < outputs.length; i++) {
            outputs[i].set(guard.last(i));
        }
        for (int i = 0; i < healthy.length; i++) {
            healthy[i].set(report.healthy(i) ? 1 : 0);
        }
    }
}
