package dev.midge.dft.engine;

import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.stream.Stream;

/** The name and shape of one output. */
public record Port(String name, Shape shape) {
    /** The name of an element's only or main output. */
    public static final String OUTPUT = "output";

    /** The output by which fields and nodes are known. */
    public static final String ACTIVATION = "activation";

    /** The output that holds what an element has learned. Its key of the same name takes that back. */
    public static final String LEARNED = "learned";

    /** One output of the given shape. */
    public static List<Port> single(Shape shape) {
        return List.of(new Port(OUTPUT, shape));
    }

    /** Outputs that are single numbers. */
    public static List<Port> scalars(String... names) {
        return Stream.of(names).map(name -> new Port(name, Shape.SCALAR)).toList();
    }
}
