package dev.midge.dft.engine;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** An element type made from its three parts, for types that need no class of their own. */
public record SimpleType(
        Schema schema,
        BiFunction<Settings, Function<Reference, Shape>, List<Port>> ports,
        BiFunction<Settings, Wiring, Element> factory)
        implements ElementType {

    /** A type whose outputs are single numbers with these names. */
    public static ElementType ofScalars(
            Schema schema, BiFunction<Settings, Wiring, Element> factory, String... outputs) {
        return new SimpleType(schema, (settings, shapes) -> Port.scalars(outputs), factory);
    }

    /** A type with one output, of the shape of the signal under {@code from}. */
    public static ElementType shapedLike(
            Param<Reference> from, Schema schema, BiFunction<Settings, Wiring, Element> factory) {
        return new SimpleType(schema, (settings, shapes) -> Port.single(shapes.apply(settings.get(from))), factory);
    }

    /** A type with one output, over the axes under its {@link Shape#AXES} key. */
    public static ElementType withAxes(Schema schema, BiFunction<Settings, Wiring, Element> factory) {
        return new SimpleType(schema, (settings, shapes) -> Port.single(Shape.read(settings)), factory);
    }

    /** The refusal of an input of the wrong shape. {@code wanted} ends the sentence, as in "but must have two axes". */
    public static BadInputException mismatch(Settings settings, Param<?> input, Shape found, String wanted) {
        return settings.problem(input, "has a shape mismatch: it is " + found + ", " + wanted);
    }

    @Override
    public List<Port> outputs(Settings settings, Function<Reference, Shape> shapes) {
        return ports.apply(settings, shapes);
    }

    @Override
    public Element create(Settings settings, Wiring wiring) {
        return factory.apply(settings, wiring);
    }
}
