package dev.midge.dft.engine;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Signal;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Elements on a flat schedule, with all their memory. It owns no clock, and a step allocates nothing. */
public final class Architecture {
    private final long stepNanos;
    private final long[] clock;
    private final State state;
    private final Map<String, Block> blocks;
    private final List<Block> elements;
    private final Element[] schedule;
    private final float[][] delaySources;
    private final float[][] delayCopies;
    private final List<String> parameters;
    private final Knob[] knobs;
    private final List<Range> ranges;
    private final float[] partial;
    private final Background[] backgrounds;
    private final List<Scratch> scratches;

    /** For each entry of the schedule, its index among the elements. */
    private final int[] owners;

    private Kernels kernels = Kernels.plain();
    private int reached;

    Architecture(Assembly assembly, List<String> order, List<String> start) {
        stepNanos = assembly.stepNanos;
        clock = assembly.clock;
        partial = assembly.scratch.partial();
        state = assembly.state;
        blocks = assembly.blocks;
        Map<String, Integer> indexes = new LinkedHashMap<>();
        owners = order.stream()
                .mapToInt(name -> indexes.computeIfAbsent(name, key -> indexes.size()))
                .toArray();
        elements = indexes.keySet().stream().map(blocks::get).toList();
        schedule = order.stream().map(assembly.schedule::get).toArray(Element[]::new);
        backgrounds = assembly.backgrounds.toArray(Background[]::new);
        scratches = assembly.scratches;
        state.beforeAccess(this::finishBackgrounds);
        start.stream()
                .map(assembly.schedule::get)
                .forEach(element -> Objects.requireNonNull(element).step(Kernels.plain()));
        delaySources = assembly.delayed.keySet().stream().map(Signal::values).toArray(float[][]::new);
        delayCopies = assembly.delayed.values().stream().map(Signal::values).toArray(float[][]::new);
        parameters = List.copyOf(assembly.knobs.keySet());
        knobs = assembly.knobs.values().toArray(Knob[]::new);
        ranges = parameters.stream().map(assembly.ranges::get).toList();
    }

    /** Advances every element by one Euler step. */
    public void step() {
        startTick();
        int next = 0;
        try {
            for (; next < schedule.length; next++) {
                schedule[next].step(kernels);
            }
        } finally {
            reached = next;
        }
    }

    /** After a step that threw: the index in {@link #elements} of the element that did. */
    public int elementReached() {
        return owners[reached];
    }

    /** The index in {@link #elements} of the first that holds NaN or infinity, or -1. */
    public int firstNonFinite() {
        for (int i = 0; i < elements.size(); i++) {
            List<Signal> signals = elements.get(i).signals();
            for (int port = 0; port < signals.size(); port++) {
                float[] values = signals.get(port).values();
                if (!Float.isFinite(values.length == 1 ? values[0] : kernels.sum(values, values.length, partial))) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** A step that also adds each element's time to {@code nanos}, in the order of {@link #elements}. */
    public void step(LongSupplier stopwatch, long[] nanos) {
        startTick();
        long before = stopwatch.getAsLong();
        for (int i = 0; i < schedule.length; i++) {
            schedule[i].step(kernels);
            long after = stopwatch.getAsLong();
            nanos[owners[i]] += after - before;
            before = after;
        }
    }

    private void finishBackgrounds() {
        for (Background background : backgrounds) {
            background.finish();
        }
    }

    /** Gives each element with {@code thread: true} its thread, which changes no result. {@link #warmUp} does so too. */
    public void startThreads() {
        Stream.of(backgrounds).forEach(Background::start);
    }

    /** Whether quiet regions are passed over. Turning that off changes no result, and costs what every cell active would. */
    public void skipQuiet(boolean on) {
        finishBackgrounds();
        scratches.forEach(scratch -> scratch.skipQuiet(on));
    }

    private void startTick() {
        clock[0] += stepNanos;
        for (int i = 0; i < delaySources.length; i++) {
            System.arraycopy(delaySources[i], 0, delayCopies[i], 0, delayCopies[i].length);
        }
    }

    /**
     * Chooses the kernels and warms them up. {@code tick} steps this architecture with whatever inputs suit it; it is
     * run until it stops allocating, and the state is then put back. {@code notes} hears of a fall-back to plain kernels.
     */
    public void warmUp(KernelChoice choice, Runnable tick, Consumer<String> notes) {
        ByteBuffer before = state.snapshot();
        kernels = choice.resolve(notes);
        startThreads();
        if (!Rehearsal.settles(tick) && kernels != Kernels.plain()) {
            kernels = choice.fallBack("a step still allocates after warming up", notes);
        }
        state.restore(before);
    }

    /** Changes the kernels, which changes no result. They are plain at first. */
    public void use(Kernels newKernels) {
        kernels = newKernels;
    }

    /** The kernels in use. */
    public Kernels kernels() {
        return kernels;
    }

    /** The Euler step. */
    public long stepNanos() {
        return stepNanos;
    }

    /** The elements, in the order in which they step. */
    public List<Block> elements() {
        return elements;
    }

    /** The signals that come from outside, by the names that the elements know them by. */
    public List<Block> inputs() {
        return blocks.values().stream()
                .filter(block -> block.type().equals(Block.INPUT))
                .toList();
    }

    /** The signal called {@code element} or {@code element.port}. */
    public Signal signal(String name) {
        return signal(Reference.parse(name, Place.of("signal")));
    }

    /** The signal that a reference names. */
    public Signal signal(Reference reference) {
        Block block = blocks.get(reference.element());
        if (block == null) {
            throw reference.place().problem(Spelling.unknown("element", reference.element(), blocks.keySet()));
        }
        return block.signal(reference);
    }

    /** The parameters that can be changed live, such as {@code brain.course.tau}. */
    public List<String> parameters() {
        return parameters;
    }

    /** The value of the parameter at an index of {@link #parameters}, in SI units. */
    public float parameter(int index) {
        return knobs[index].get();
    }

    /** The values that a parameter may take, in SI units, and what it measures. */
    public Range range(int index) {
        return ranges.get(index);
    }

    /** Whether a value is in range, and would not cross the other end of a limit. Any thread may ask. */
    public boolean accepts(int index, float value) {
        return index >= 0 && index < knobs.length && knobs[index].accepts(value);
    }

    /** Whether a parameter is an end of a limit, so that a change of it changes what the other end {@link #accepts}. */
    public boolean boundsAnother(int index) {
        return knobs[index].below != null || knobs[index].above != null;
    }

    /** Changes a parameter between ticks. Returns false, and changes nothing, for a value out of its range. */
    public boolean setParameter(int index, float value) {
        finishBackgrounds();
        return index >= 0 && index < knobs.length && knobs[index].set(value);
    }

    /** All that it remembers. */
    public State state() {
        return state;
    }
}
