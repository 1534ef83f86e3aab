package dev.midge.dft.engine;

import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.math.Noise;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;

/** What one element is given while it is built: its inputs, its outputs, and memory that is saved with the state. */
public final class Wiring {
    /** Euler's method decays 13 % too fast at a quarter of a time constant, and soon gets much worse. */
    private static final int STEPS_PER_TIME_CONSTANT = 4;

    private final Assembly assembly;
    private final Block own;
    private final Set<String> loop;
    private final long stream;

    Wiring(Assembly assembly, Block own, Set<String> loop, long stream) {
        this.assembly = assembly;
        this.own = own;
        this.loop = loop;
        this.stream = stream;
    }

    /** The Euler step. */
    public float stepSeconds() {
        return (float) (assembly.stepNanos / 1e9);
    }

    /** An input: this tick's value, or the previous tick's where it is in a feedback loop with this element. */
    public Signal input(Reference reference) {
        Signal signal =
                Objects.requireNonNull(assembly.blocks.get(reference.element())).signal(reference);
        return loop.contains(reference.element())
                ? assembly.delayed.computeIfAbsent(signal, source -> new Signal(source.shape(), assembly.clock))
                : signal;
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
        return own.signals().get(0);
    }

    /** A named output. */
    public Signal output(String port) {
        return own.find(port).orElseThrow();
    }

    /** A parameter that can be driven or changed live. */
    public Knob knob(Tunable tunable) {
        return knob(tunable, tunable.range().least());
    }

    /** A time constant, refused where the step is too coarse for it. Driven or changed live, it keeps that limit. */
    public Knob timeConstant(Tunable tunable) {
        double least = STEPS_PER_TIME_CONSTANT * (assembly.stepNanos / 1e9);
        if (tunable instanceof Tunable.Fixed fixed && fixed.quantity().value() < least * (1 - 1e-9)) {
            throw fixed.quantity()
                    .problem("too short for a step of " + millis(assembly.stepNanos) + "; make it at least "
                            + millis(STEPS_PER_TIME_CONSTANT * assembly.stepNanos) + ", or shorten the step");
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
        return assembly.scratch;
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
        return knob;
    }

    private static String millis(long nanos) {
        return BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString() + "ms";
    }
}
