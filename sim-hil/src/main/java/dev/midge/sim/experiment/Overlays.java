package dev.midge.sim.experiment;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Blueprint;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** Small configs that hold only tuned parameters. */
public final class Overlays {
    private Overlays() {}

    /** A parameter's value with its unit. */
    public static Tree value(Architecture brain, int parameter, float value) {
        Dimension dimension = Objects.requireNonNullElse(brain.range(parameter).dimension(), Dimension.PLAIN);
        return Tree.of(value + dimension.unit(), Place.of(brain.parameters().get(parameter)));
    }

    /** The config of some parameters by their keys. */
    public static Tree.Keys of(Map<String, Tree> tuned) {
        Place place = Place.of("overlay");
        return new Tree.Keys(Map.of(Blueprint.TUNED.key(), new Tree.Keys(tuned, place)), place);
    }

    /** Writes a config under the first of STEM-1.yaml, STEM-2.yaml and so on that is free. */
    public static synchronized Path saveNew(Path folder, String stem, Tree.Keys config) {
        Path file = folder.resolve(stem + "-1.yaml");
        for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
            file = folder.resolve(stem + "-" + number + ".yaml");
        }
        AtomicFile.write(file, ConfigFile.print(config));
        return file;
    }
}
