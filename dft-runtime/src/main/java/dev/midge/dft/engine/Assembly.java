package dev.midge.dft.engine;

import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Tree;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An architecture while it is being allocated and wired. */
final class Assembly {
    final long stepNanos;
    final long seed;
    final double stepsPerTau;
    final List<Background> backgrounds = new ArrayList<>();
    final State state = new State();
    final long[] clock = state.keep(new long[1]);
    final Scratch scratch = new Scratch();
    final List<Scratch> scratches = new ArrayList<>(List.of(scratch));
    final Map<String, Block> blocks = new LinkedHashMap<>();
    final Map<String, Element> schedule = new LinkedHashMap<>();
    final Map<String, Tree> tuned = new LinkedHashMap<>();
    final Map<String, Knob> knobs = new LinkedHashMap<>();
    final Map<String, Range> ranges = new HashMap<>();

    /** For each signal that is read inside its own loop, the copy that holds its previous tick. */
    final Map<Signal, Signal> delayed = new LinkedHashMap<>();

    private final PortTable ports;
    private final Map<String, Long> streams;

    Assembly(long stepNanos, long seed, double stepsPerTau, PortTable ports, Map<String, Long> streams) {
        this.stepsPerTau = stepsPerTau;
        this.stepNanos = stepNanos;
        this.seed = seed;
        this.ports = ports;
        this.streams = streams;
    }

    void addInput(String name, List<Port> outputs) {
        add(name, Block.INPUT, outputs, state.keep(new long[] {Signal.NEVER}));
    }

    /** With {@code delayed}, the loop's elements read each other's previous tick; without, whatever is there. */
    void addLoop(List<Blueprint.Part> loop, boolean delayed, Problems problems) {
        Set<String> members = delayed ? loop.stream().map(Blueprint.Part::name).collect(Collectors.toSet()) : Set.of();
        for (Blueprint.Part part : loop) {
            ports.outputs(part.name())
                    .ifPresent(outputs -> add(part.name(), part.type().schema().name(), outputs, clock));
        }
        for (Blueprint.Part part : loop) {
            Block own = blocks.get(part.name());
            problems.check(() -> {
                if (own != null
                        && part.references().stream()
                                .allMatch(source -> ports.find(source).isPresent())) {
                    Wiring wiring = new Wiring(this, part, own, members, streams.getOrDefault(part.name(), 0L));
                    schedule.put(part.name(), wiring.paced(part.type().create(part.settings(), wiring)));
                }
            });
        }
    }

    private void add(String name, String type, List<Port> outputs, long[] stamp) {
        List<Signal> signals =
                outputs.stream().map(port -> new Signal(port.shape(), stamp)).toList();
        signals.forEach(signal -> state.keep(signal.values()));
        blocks.put(name, new Block(name, type, outputs, signals));
    }
}
