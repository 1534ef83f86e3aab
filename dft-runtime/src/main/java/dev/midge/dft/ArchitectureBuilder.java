package dev.midge.dft;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes an architecture in Java, with the same keys and checks as a file. */
public final class ArchitectureBuilder {
    private final Map<String, Object> config = new LinkedHashMap<>();
    private final Map<String, Tree> brain = new LinkedHashMap<>();
    private final Map<String, List<Port>> inputs = new LinkedHashMap<>();
    private Catalogue<ElementType> types = Elements.CATALOGUE;

    ArchitectureBuilder(String step) {
        config.put(Blueprint.STEP.key(), step);
    }

    /** The keys of an axis, for an element's {@code axes}. */
    public static Map<String, Object> axis(String name, Object from, Object to, int cells, boolean wrap) {
        return Map.of("name", name, "from", from, "to", to, "cells", cells, "wrap", wrap);
    }

    /** Fixes the noise. */
    public ArchitectureBuilder seed(int seed) {
        config.put(Blueprint.SEED.key(), seed);
        return this;
    }

    /** Adds a signal that the caller writes between steps; with no axes, a single number. */
    @SafeVarargs
    public final ArchitectureBuilder input(String name, Map<String, Object>... axes) {
        List<Axis> read = new ArrayList<>();
        for (Map<String, Object> axis : axes) {
            read.add(Axis.read(Axis.SCHEMA.read(Tree.of(axis, Place.of(name)), "axes")));
        }
        inputs.put(name, Port.single(new Shape(read)));
        return this;
    }

    /** Adds an element. Values are numbers, strings with units, lists and maps, as in YAML. */
    public ArchitectureBuilder add(String name, String type, Map<String, ?> keys) {
        Place place = Place.of("element " + Spelling.quote(name));
        if (brain.put(name, Tree.of(keys, place).asKeys(name).with(types.key(), Tree.of(type, place))) != null) {
            throw place.problem("added twice");
        }
        return this;
    }

    /** Makes an element type of the caller's own available. */
    public ArchitectureBuilder type(ElementType type) {
        types = types.with(List.of(type));
        return this;
    }

    /** Checks and compiles it, or throws a {@link BadInputException} with every problem. */
    public Architecture build() {
        Place place = Place.of("architecture");
        Tree.Keys tree = Tree.of(config, place).asKeys("").with(Blueprint.BRAIN.key(), new Tree.Keys(brain, place));
        return Architectures.of(tree, inputs, types);
    }
}
