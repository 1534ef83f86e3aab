package dev.midge.tests;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Vehicle;
import java.util.List;

/** An element that throws an exception for a while. */
final class Bomb {
    private Bomb() {}

    /** The element types, with {@code bomb}. */
    static Catalogue<ElementType> among(long fromNanos, long untilNanos) {
        return Vehicle.ELEMENTS.with(List.of(SimpleType.ofScalars(
                new Schema("bomb", ""),
                (settings, wiring) -> {
                    Signal output = wiring.output();
                    return kernels -> {
                        if (output.stampNanos() > fromNanos && output.stampNanos() < untilNanos) {
                            throw new IllegalStateException();
                        }
                    };
                },
                "output")));
    }
}
