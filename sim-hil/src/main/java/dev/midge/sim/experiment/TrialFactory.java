package dev.midge.sim.experiment;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.Architectures;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.host.control.Vehicle;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes each trial's subject from the files that an experiment names. Each file is read once. */
public final class TrialFactory {
    private final Function<Path, Tree.Keys> loader;
    private final UnaryOperator<Tree.Keys> overrides;
    private final Catalogue<ElementType> types;
    private final Map<Path, Tree.Keys> configs = new ConcurrentSkipListMap<>();
    private final Map<Path, GreyPicture> grounds = new ConcurrentHashMap<>();

    /** {@code loader} reads a config, and {@code overrides} has the last word on it, after the experiment's own. */
    public TrialFactory(
            Function<Path, Tree.Keys> loader, UnaryOperator<Tree.Keys> overrides, Catalogue<ElementType> types) {
        this.loader = loader;
        this.overrides = overrides;
        this.types = types;
    }

    /** The configs and pictures that have been read. */
    public List<Path> files() {
        return Stream.concat(configs.keySet().stream(), grounds.keySet().stream())
                .toList();
    }

    Tree.Keys config(Trial trial) {
        Settings settings = trial.batch().of().settings;
        Tree.Keys config = configs.computeIfAbsent(file(trial.variables().fill(settings.get(Keys.CONFIG))), loader)
                .without(Blueprint.SEED.key());
        for (Map.Entry<String, Tree> entry : settings.get(Keys.SET).entries().entrySet()) {
            config = ConfigFile.override(
                    config, entry.getKey(), trial.variables().fill(entry.getValue()));
        }
        config = overrides.apply(config);
        config.find(Blueprint.SEED.key()).ifPresent(seed -> {
            throw seed.place()
                    .problem(
                            "each trial has a seed of its own; choose the first with the experiment's 'seed', or with --seed");
        });
        return config.with(Blueprint.SEED.key(), Tree.of(trial.seed(), config.place()));
    }

    Run prepare(Trial trial) {
        return prepare(trial, config(trial));
    }

    Run prepare(Trial trial, Tree.Keys config) {
        if (!Vehicle.describedBy(config)) {
            return new Run(trial, new Subject(Architectures.of(config, types)));
        }
        Vehicle vehicle = Vehicle.read(config, types);
        Optional<GreyPicture> ground = trial.batch()
                .of()
                .settings
                .find(Keys.GROUND)
                .map(name -> grounds.computeIfAbsent(file(trial.variables().fill(name)), GreyPicture::read));
        Simulation simulation = new Simulation(new Scenario(vehicle), ground);
        return new Run(trial, new Subject(simulation.assemble(new VirtualClock()), simulation));
    }

    private static Path file(Tree name) {
        String text = name.asText("a file's name");
        try {
            Path file = Path.of(name.place().source()).resolveSibling(text);
            if (!Files.isRegularFile(file)) {
                throw name.place()
                        .problem("there is no file " + Spelling.quote(file.toString())
                                + "; name it from this file's folder");
            }
            return file;
        } catch (InvalidPathException e) {
            throw name.place().problem(Spelling.quote(text) + " cannot be a file's name");
        }
    }
}
