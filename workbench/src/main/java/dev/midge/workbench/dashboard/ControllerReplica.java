package dev.midge.workbench.dashboard;

import dev.midge.dft.analysis.Specimens;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogInputs;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Rules;
import dev.midge.sim.experiment.Overlays;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of the controller that follows its records, so that every element can be seen although few are recorded. */
final class ControllerReplica {
    static final long HISTORY_NANOS = 10_000_000_000L;
    private static final int MOST_ROWS = 500;
    /** Out of step with any usual frame rate. */
    private static final int TIMED_EVERY = 13;

    private static final int TIMINGS = 24;

    /** One tick's single numbers, in the order of {@link #scalars}, and what the loop made of it. */
    record Row(double seconds, float[] scalars, float[] commands, float lateMicros, float busyMicros, int skipped) {}

    final Manifest manifest;
    final Controller controller;
    final Architecture brain;
    final Specimens specimens;
    /** The parameters as the config has them. */
    final float[] configured;

    final List<Signal> scalars;
    final Deque<Row> history = new ArrayDeque<>();
    private final LogInputs recorded;
    private final Comparison comparison;
    private final Inputs inputs;
    private final Outputs outputs;

    /** Each element's latest timings. */
    private final long[][] nanos;

    private final long stride;
    private long timings;
    long timeNanos = -1;
    Mode mode = Mode.DISARMED;
    int faults;
    float[] commands;
    /** Whether the brain has been brought to the recorded state, and whether it still matches the record's checksums. */
    boolean following;

    boolean exact = true;

    ControllerReplica(Manifest manifest, Catalogue<ElementType> types) {
        this.manifest = manifest;
        controller = new Controller(Vehicle.read(
                ConfigFile.parse(manifest.config(), "the recorded config"), types, Rules.of(manifest.format())));
        brain = controller.brain();
        specimens = new Specimens(controller.vehicle().tree(), brain);
        configured = new float[brain.parameters().size()];
        IntStream.range(0, configured.length).forEach(i -> configured[i] = brain.parameter(i));
        scalars = blocks().stream()
                .flatMap(block -> block.signals().stream())
                .filter(signal -> signal.shape().rank() == 0)
                .toList();
        recorded = new LogInputs(manifest, controller);
        comparison = new Comparison(manifest, controller);
        inputs = new Inputs(controller.vehicle());
        outputs = new Outputs(controller.vehicle());

        nanos = new long[brain.elements().size()][TIMINGS];
        stride = Math.max(1, HISTORY_NANOS / manifest.stepNanos() / MOST_ROWS);
        commands = new float[manifest.outputs().size()];
    }

    /** The sensors, and then the elements. */
    List<Block> blocks() {
        return Stream.concat(brain.inputs().stream(), brain.elements().stream()).toList();
    }

    Block block(String name) {
        return blocks().stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Place.of("element").problem("there is no " + Spelling.quote(name)));
    }

    /** Makes it wait for a keyframe. */
    void lose() {
        following = false;
        exact = true;
        history.clear();
    }

    void take(LoggedTick tick) {
        timeNanos = tick.timeNanos();
        mode = tick.mode();
        faults = tick.faults();
        commands = tick.commands().clone();
        if (following && tick.missingBefore() == 0) {
            step(tick);
        } else {
            following = recorded.resume(tick, inputs);
        }
        if (tick.number() % stride == 0) {
            float[] values = new float[scalars.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = following ? scalars.get(i).get() : Float.NaN;
            }
            history.add(new Row(
                    timeNanos / 1e9,
                    values,
                    commands,
                    tick.lateNanos() / 1e3f,
                    tick.busyNanos() / 1e3f,
                    tick.skippedSlots()));
            while (history.size() > MOST_ROWS + 1) {
                history.remove();
            }
        }
    }

    private void step(LoggedTick tick) {
        recorded.feed(tick, inputs);
        if (tick.number() % TIMED_EVERY == 0 && faults == 0) {
            time();
        }
        controller.step(inputs, outputs);
        exact = comparison.firstDiffering(tick) < 0;
        if (!exact && tick.keyframe().isPresent()) {
            recorded.resume(tick, inputs);
        }
    }

    /** A step of the brain with a stopwatch, which is then taken back. */
    private void time() {
        ByteBuffer before = brain.state().snapshot();
        controller.sense(inputs, outputs.report());
        long[] taken = new long[nanos.length];
        brain.step(System::nanoTime, taken);
        brain.state().restore(before);
        int slot = (int) (timings++ % TIMINGS);
        IntStream.range(0, taken.length).forEach(i -> nanos[i][slot] = taken[i]);
    }

    /** An element's mean time a tick, on this computer. The longest eighth is left out, since other work interrupts it. */
    double micros(int element) {
        int count = (int) Math.min(TIMINGS, timings);
        return Arrays.stream(nanos[element], 0, count)
                        .sorted()
                        .limit(count - count / 8)
                        .average()
                        .orElse(0)
                / 1e3;
    }

    /** The parameters that differ from the config's own, as the {@code tuned} key has them. */
    Map<String, Tree> tuned() {
        Map<String, Tree> tuned = new TreeMap<>(
                controller.vehicle().settings().get(Blueprint.TUNED).entries());
        for (int i = 0; i < configured.length; i++) {
            if (brain.parameter(i) != configured[i]) {
                tuned.put(brain.parameters().get(i), Overlays.value(brain, i, brain.parameter(i)));
            }
        }
        return tuned;
    }
}
