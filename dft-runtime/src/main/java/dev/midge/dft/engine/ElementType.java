package dev.midge.dft.engine;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.Function;

/** A kind of element that a config can name with {@code type}. */
public interface ElementType extends Catalogue.Entry {
    /**
     * The outputs; a bare element name means the first. This runs before anything is allocated, and may run more than
     * once. {@code shapes} gives the shape of an input.
     */
    List<Port> outputs(Settings settings, Function<Reference, Shape> shapes);

    /** Builds the element. All its memory is allocated here. */
    Element create(Settings settings, Wiring wiring);
}
