package dev.midge.dft.config;

/** A numeric parameter that may change while running: set live, or driven by a signal. */
public sealed interface Tunable {
    /** The values that it may take. */
    Range range();

    /** Written as a number. */
    record Fixed(Quantity quantity, Range range) implements Tunable {}

    /** Written as {@code {from: signal}}. */
    record Driven(Reference source, Range range) implements Tunable {}
}
