package dev.midge.dft.group;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ordinal dynamics: for each position an ordinal node, which is on during it, and a memory node. The task node lifts them all. */
final class SerialOrder {
    private static final Param<Integer> POSITIONS = Param.integer("positions", 1, 200, "How many.");
    private static final Param<Reference> NEXT = Param.signal(
            "next", "The condition of satisfaction: a pulse of 1 ends a position, and its end starts the next.");
    private static final Param<Reference> TASK =
            Param.signal("task", "1 starts the sequence and keeps its memory; 0 resets it.");
    private static final Param<Quantity> TAU =
            Param.quantity("tau", "The nodes' time constant.").orElse("100ms");

    private static final Param<Boolean> CYCLIC = Param.flag(
                    "cyclic", "The first follows the last; it needs 3 positions.")
            .orElse("false");
    static final Schema SCHEMA =
            new Schema("serial-order", "A sequence of positions.", POSITIONS, NEXT, TASK, TAU, CYCLIC);

    private SerialOrder() {}

    static Map<String, Tree> expand(String name, Tree.Keys keys) {
        Settings settings = SCHEMA.read(keys, "brain." + name);
        int count = settings.get(POSITIONS);
        String task = settings.get(TASK).toString();
        String any = name + "/any";
        Map<String, Object> parts = new LinkedHashMap<>();
        boolean cyclic = settings.get(CYCLIC);
        if (cyclic && count < 3) {
            throw settings.problem(CYCLIC, "needs at least 3 positions");
        }
        String first = cyclic ? name + "/lead" : task;
        if (cyclic) {
            // The first position follows the last, or a start with nothing remembered.
            List<Object> blank = new ArrayList<>(List.of(input(task, 10)));
            IntStream.rangeClosed(1, count).forEach(j -> blank.add(input(name + "/memory-" + j, -10)));
            parts.put(name + "/start", node(settings, -5, 0, blank));
            parts.put(first, Map.of("type", "sum", "inputs", List.of(name + "/start", name + "/memory-" + count)));
        }
        List<String> ordinals =
                IntStream.rangeClosed(1, count).mapToObj(j -> name + "/" + j).toList();
        for (int i = 1; i <= count; i++) {
            String ordinal = name + "/" + i;
            String memory = name + "/memory-" + i;
            List<Object> inputs = new ArrayList<>(List.of(
                    input(memory, -5),
                    input(i == 1 ? first : name + "/memory-" + (i - 1), 5),
                    input(settings.get(NEXT).toString(), -14),
                    input(task, 10.5)));
            ordinals.stream().filter(other -> !other.equals(ordinal)).forEach(other -> inputs.add(input(other, -11)));
            parts.put(ordinal, node(settings, -15, 11, inputs));
            List<Object> keeping = new ArrayList<>(List.of(input(ordinal, 9), input(any, -2), input(task, 8)));
            if (cyclic) {
                keeping.add(input(name + "/" + (i % count + 1), -14));
            }
            parts.put(memory, node(settings, -10, 7, keeping));
        }
        parts.put(any, Map.of("type", "sum", "inputs", ordinals));
        return Tree.of(parts, keys.place()).asKeys(name).entries();
    }

    private static Object input(String from, double gain) {
        return Map.of("from", from, "gain", gain);
    }

    private static Object node(Settings settings, int restingLevel, int self, List<Object> inputs) {
        return Map.ofEntries(
                Map.entry("type", "node"),
                Map.entry("tau", settings.get(TAU).text()),
                Map.entry("resting-level", restingLevel),
                Map.entry("self-excitation", self),
                Map.entry("beta", 100),
                Map.entry("inputs", inputs));
    }
}
