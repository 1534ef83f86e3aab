package dev.midge.dft.engine;

import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.math.Noise;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What one element is given while it is built: its inputs, its outputs, and memory that is saved with the state. */
public final class Wiring {

    private final Assembly assembly;
    private final Block own;
    private final Set<String> loop;
    private final long stream;
    private final Blueprint.Part part;
    private final Scratch scratch;

    /** For an element that may work on another thread: its own copy of each signal. */
    private final Map<Signal, Signal> inputCopies = new LinkedHashMap<>();

    private final Map<Signal, Signal> outputCopies = new LinkedHashMap<>();

    Wiring(Assembly assembly, Blueprint.Part part, Block own, Set<String> loop, long stream) {
        this.part = part;
        this.scratch = part.threaded() ? new Scratch() : assembly.scratch;
        if (part.threaded()) {
            long[] stamp = new long[1];
            own.signals().forEach(signal -> outputCopies.put(signal, new Signal(signal.shape(), stamp)));
            outputCopies.values().forEach(copy -> assembly.state.keep(copy.values()));
            assembly.scratches.add(scratch);
        }
        this.assembly = assembly;
        this.own = own;
        this.loop = loop;
        this.stream = stream;
    }

    /** The finished element, stepping only in its own ticks. */
    Element paced(Element element) {
        Element inner = part.threaded() ? new Background(element, inputCopies, outputCopies) : element;
        if (inner instanceof Background background) {
            assembly.backgrounds.add(background);
        }
        long[] clock = assembly.clock;
        long period = stepNanos();
        return part.every() == 1
                ? inner
                : kernels -> {
                    if (clock[0] % period == 0) {
                        inner.step(kernels);
                    }
                };
    }

    private long stepNanos() {
        return assembly.stepNanos * part.every();
    }

    /** This element's Euler step. */
    public float stepSeconds() {
        return (float) (stepNanos() / 1e9);
    }

    /** An input: this tick's value, or the previous tick's where it is in a feedback loop with this element. */
    public Signal input(Reference reference) {
        Signal signal =
                Objects.requireNonNull(assembly.blocks.get(reference.element())).signal(reference);
        Signal read = loop.contains(reference.element())
                ? assembly.delayed.computeIfAbsent(signal, source -> new Signal(source.shape(), assembly.clock))
                : signal;
        return part.threaded()
                ? inputCopies.computeIfAbsent(read, source -> new Signal(source.shape(), new long[1]))
                : read;
    }

    /** An input that must be a single number. */
    public Signal scalar(Reference reference) {
        Signal signal = input(reference);
        if (signal.shape().rank() > 0) {
            throw reference
                    .place()
                    .problem("shape mismatch: " + Spelling.quote(reference.toString()) + " is " + signal.shape()
                            + ", but " + Spelling.quote(own.name())
                            + " needs a single number here; use a contract or an attractor");
        }
        return signal;
    }

    /** An input that must be of the given shape, or a single number that stands for every cell. */
    public Signal input(Reference reference, Shape shape) {
        Signal signal = input(reference);
        if (signal.shape().rank() > 0 && !signal.shape().matches(shape)) {
            throw reference
                    .place()
                    .problem("shape mismatch: " + Spelling.quote(reference.toString()) + " is " + signal.shape()
                            + ", but " + Spelling.quote(own.name()) + " is " + shape
                            + "; give both the same axes, or use expand or contract");
        }
        return signal;
    }

    /** The first output. */
    public Signal output() {
        return output(own.ports().get(0).name());
    }

    /** A named output. */
    public Signal output(String port) {
        Signal signal = own.find(port).orElseThrow();
        return outputCopies.getOrDefault(signal, signal);
    }

    /** A parameter that can be driven or changed live. */
    public Knob knob(Tunable tunable) {
        return knob(tunable, tunable.range().least());
    }

    /** Keeps a live change from taking either end of a range past the other. */
    public void keepInOrder(Knob lower, Knob upper) {
        lower.above = upper;
        upper.below = lower;
    }

    /** A time constant, refused where the step is too coarse for it. Driven or changed live, it keeps that limit. */
    public Knob timeConstant(Tunable tunable) {
        double least = assembly.stepsPerTau * (stepNanos() / 1e9);
        if (tunable instanceof Tunable.Fixed fixed && fixed.quantity().value() < least * (1 - 1e-9)) {
            throw fixed.quantity()
                    .problem("too short for a step of " + millis(stepNanos()) + "; make it at least "
                            + millis(Math.round(least * 1e9)) + ", or shorten the step");
        }
        return knob(tunable, least);
    }

    /** Floats that last from tick to tick. */
    public float[] memory(int length) {
        return assembly.state.keep(new float[length]);
    }

    /** Whole numbers that last from tick to tick. */
    public long[] counters(int length) {
        return assembly.state.keep(new long[length]);
    }

    /** This element's own noise. Ask once. */
    public Noise noise() {
        return new Noise(assembly.seed, stream, counters(1));
    }

    /** The shared working arrays. */
    public Scratch scratch() {
        return scratch;
    }

    private Knob knob(Tunable tunable, double least) {
        if (tunable instanceof Tunable.Driven driven) {
            return new Knob(
                    scalar(driven.source()).values(), least, tunable.range().most());
        }
        Quantity quantity = ((Tunable.Fixed) tunable).quantity();
        float[] value = memory(1);
        value[0] = (float) quantity.value();
        Knob knob = new Knob(value, least, tunable.range().most());
        assembly.knobs.put(quantity.path(), knob);
        Range range = tunable.range();
        assembly.ranges.put(
                quantity.path(),
                new Range(
                        least,
                        range.most(),
                        Objects.requireNonNullElse(range.dimension(), quantity.dimension()),
                        range.text()));
        Tree tuned = assembly.tuned.get(quantity.path());
        if (tuned != null) {
            Quantity other = Quantity.parse(tuned.asText(quantity.path()), quantity.path(), tuned.place());
            if (!knob.set((float) other.in(Objects.requireNonNullElse(range.dimension(), quantity.dimension())))) {
                throw other.problem(
                        "but must be from " + (float) least + " to " + (float) range.most() + " in SI units");
            }
        }
        return knob;
    }

    private static String millis(long nanos) {
        return BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString() + "ms";
    }
}
