package dev.midge.sim.experiment;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.Architecture;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Output;
import dev.midge.sim.Simulation;
import dev.midge.sim.world.Solid;
import dev.midge.sim.world.Truth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a trial steps: a bare architecture, or a vehicle in the simulator, armed from the start. */
final class Subject {
    private final Architecture brain;
    private final Map<String, DoubleSupplier> quantities = new TreeMap<>();
    private final Truth truth;
    private final @Nullable VehicleRuntime runtime;
    private final @Nullable Simulation simulation;
    private float[] commands = {};
    private long nanos;
    private int faults;
    private boolean broken;
    private boolean ended;

    Subject(Architecture brain) {
        this(brain, null, null);
    }

    Subject(VehicleRuntime runtime, Simulation simulation) {
        this(runtime.controller().brain(), runtime, simulation);
        List<Output> outputs = runtime.controller().vehicle().outputs();
        IntStream.range(0, outputs.size())
                .forEach(i -> quantities.put("outputs." + outputs.get(i).name(), () -> commands[i]));
        quantities.put("faults", () -> Integer.bitCount(faults));
        runtime.controller()
                .navigator()
                .ifPresent(navigator -> quantities.put("finished-mission", () -> navigator.finished() ? 1 : 0));
    }

    private Subject(Architecture brain, @Nullable VehicleRuntime runtime, @Nullable Simulation simulation) {
        this.brain = brain;
        this.runtime = runtime;
        this.simulation = simulation;
        truth = simulation == null ? new Truth() : simulation.describe();
        if (simulation != null && runtime != null) {
            simulation.judge().ifPresent(judge -> {
                judge.describe(truth);
                runtime.listen(judge);
            });
        }
        truth.quantities().forEach((name, value) -> quantities.put("truth." + name, value));
        quantities.put("time", () -> nanos / 1e9);
    }

    Architecture brain() {
        return brain;
    }

    boolean simulated() {
        return simulation != null;
    }

    /** Whether a name without dots already means something. */
    boolean knows(String name) {
        return quantities.containsKey(name)
                || brain.elements().stream().anyMatch(block -> block.name().equals(name));
    }

    Term find(String name, Place place) {
        DoubleSupplier quantity = quantities.get(name);
        if (quantity != null) {
            return Term.of(quantity);
        }
        if (name.startsWith("truth.") || name.startsWith("outputs.")) {
            throw place.problem(Spelling.unknown("quantity", name, quantities.keySet()));
        }
        return Term.of(brain.signal(Reference.parse(name.startsWith("'") ? name.substring(1) : name, place)));
    }

    /** Changes what a key names, and says whether the value was in range. */
    DoublePredicate lever(String key, Place place) {
        DoubleConsumer lever = truth.levers().get(key);
        if (lever != null) {
            return value -> {
                lever.accept(value);
                return true;
            };
        }
        int index = brain.parameters().indexOf(key);
        if (index < 0) {
            throw place.problem(Spelling.unknown(
                    "tunable key",
                    key,
                    Stream.concat(truth.levers().keySet().stream(), brain.parameters().stream())
                            .toList()));
        }
        return value -> brain.setParameter(index, (float) value);
    }

    /** Tells the watcher the time at the start and after each step, until the trial ends or the brain breaks down. */
    void run(long durationNanos, LongConsumer watcher) {
        if (runtime == null) {
            watcher.accept(0);
            while (!ended && !broken && nanos + brain.stepNanos() <= durationNanos) {
                brain.step();
                nanos += brain.stepNanos();
                broken = brain.firstNonFinite() >= 0;
                watcher.accept(nanos);
            }
            return;
        }
        runtime.listen((inputs, outputs, late, busy) -> {
            nanos = inputs.timeNanos();
            commands = outputs.commands();
            faults = outputs.faults();
            watcher.accept(nanos);
            if ((faults & (Fault.NON_FINITE.bit() | Fault.BRAIN_EXCEPTION.bit())) != 0) {
                broken = true;
                end();
            }
        });
        runtime.arm(Long.MAX_VALUE);
        runtime.run(durationNanos + 1);
    }

    void end() {
        ended = true;
        if (runtime != null) {
            runtime.stop();
        }
    }

    boolean broken() {
        return broken;
    }

    List<Solid> world() {
        return simulation == null
                ? List.of()
                : simulation.scene().surroundings().solids();
    }
}
