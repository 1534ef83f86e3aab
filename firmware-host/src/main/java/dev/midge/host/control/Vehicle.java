package dev.midge.host.control;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.mixer.Mixers;
import dev.midge.camera.VisionElements;
import dev.midge.dft.Architectures;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Shape;
import dev.midge.host.safety.Failsafes;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.driver.Devices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A checked vehicle config. The {@code hardware} and {@code sim} sections are left to the world that uses them. */
public record Vehicle(
        Tree.Keys tree,
        Settings settings,
        List<Sensor> sensors,
        List<Output> outputs,
        Failsafes failsafes,
        Blueprint blueprint) {
    /** Every element type that a vehicle's brain may use. */
    public static final Catalogue<ElementType> ELEMENTS =
            Elements.CATALOGUE.with(VisionElements.TYPES).with(Mixers.TYPES);

    /** The {@code hardware} key. */
    public static final Param<Tree.Keys> HARDWARE = Param.named(
                    "hardware", "The `device` behind each sensor and output, by name. Used by `run`.")
            .orElse("{}");

    /** The {@code sim} key. */
    public static final Param<Tree.Keys> SIM =
            Param.named("sim", "The simulated vehicle and its world.").optional();

    /** The {@code board} key. */
    public static final Param<Settings> BOARD = Param.section(
                    "board", BoardSettings.SCHEMA, "What the devices share. Used by `run`.")
            .orElse("{}");

    /** The {@code autopilot} key. */
    public static final Param<Tree.Keys> AUTOPILOT = Param.named(
                    "autopilot", "An autopilot that midge commands over MAVLink.")
            .optional();

    /** The {@code ground-station} key. */
    public static final Param<Tree.Keys> STATION = Param.named(
                    "ground-station",
                    "A ground station that commands a vehicle with no autopilot. Used by `run` and `sim`.")
            .optional();

    /** The {@code log} key. */
    public static final Param<Tree.Keys> LOG =
            Param.named("log", "What is recorded, and where.").orElse("{}");

    /** The input through which the brain knows whether it is in control. */
    static final String STATUS = "vehicle";

    private static final int MAX_SENSORS = 32;
    private static final int MAX_OUTPUTS = 64;
    private static final Param<Tree.Keys> SENSORS = Param.named(
                    "sensors", "The sensors by name, each with a `type`. The brain also has `vehicle.armed`, 0 or 1.")
            .orElse("{}");
    private static final Param<Tree.Keys> OUTPUTS = Param.named("outputs", "The outputs by name.");

    private static final Param<Settings> FAILSAFES = Param.section(
                    "failsafes", Failsafes.SCHEMA, "What each fault leads to.")
            .orElse("{}");

    /** The top-level keys. */
    public static final Schema SCHEMA = Architectures.SCHEMA.extend(
            "vehicle",
            "A brain in a vehicle.",
            SENSORS,
            OUTPUTS,
            FAILSAFES,
            HARDWARE,
            BOARD,
            AUTOPILOT,
            STATION,
            SIM,
            LOG);

    /** Whether a config is meant as a vehicle, and not as a bare architecture. */
    public static boolean describedBy(Tree.Keys tree) {
        return Stream.of(SENSORS, OUTPUTS, HARDWARE, SIM)
                .anyMatch(param -> tree.find(param.key()).isPresent());
    }

    /** Checks a config, and refuses it with every problem found. */
    public static Vehicle read(Tree.Keys tree) {
        return read(tree, ELEMENTS);
    }

    /** The same, with element types of the caller's own. */
    public static Vehicle read(Tree.Keys tree, Catalogue<ElementType> types) {
        Problems problems = new Problems();
        Settings settings = SCHEMA.read(tree, "", problems);
        List<Sensor> sensors = entries(
                settings, SENSORS, MAX_SENSORS, (name, keys) -> Sensor.read(name, keys, Devices.SENSORS), problems);
        List<Output> outputs = entries(settings, OUTPUTS, MAX_OUTPUTS, Output::read, problems);
        // Without its sensors or its step, the brain would only draw complaints that follow from those.
        boolean sensorsWhole = settings.find(SENSORS)
                        .filter(keys -> keys.entries().size() == sensors.size())
                        .isPresent()
                && (tree.find(SENSORS.key()).isPresent() || problems.isEmpty());
        if (!sensorsWhole || settings.find(Blueprint.BRAIN).isEmpty()) {
            problems.throwIfAny();
        }
        Map<String, List<Port>> inputs = new HashMap<>(Map.of(STATUS, Port.scalars("armed")));
        for (Sensor sensor : sensors) {
            if (inputs.put(sensor.name(), sensor.ports()) != null) {
                problems.add(sensor.settings().problem("has a name that is taken; rename the sensor"));
            }
        }
        Blueprint blueprint = new Blueprint(settings, inputs, types, problems);
        Optional<Failsafes> failsafes = settings.find(FAILSAFES)
                .flatMap(section ->
                        problems.attempt(() -> new Failsafes(section, missions(sensors, blueprint, problems))));
        for (Output output : outputs) {
            if (inputs.containsKey(output.name())) {
                problems.add(output.from()
                        .place()
                        .problem("output " + Spelling.quote(output.name()) + " has the name of a sensor; rename one"));
            }
        }
        outputs.forEach(output -> problems.check(() -> checkSource(output, blueprint)));
        if (settings.find(Blueprint.STEP).isEmpty()) {
            problems.throwIfAny();
        }
        // Only building finds a mismatch between elements.
        blueprint.build(settings.get(Blueprint.STEP), 0);
        return new Vehicle(tree, settings, sensors, outputs, failsafes.orElseThrow(), blueprint);
    }

    /** The Euler step, which is also the loop's period. */
    public long stepNanos() {
        return settings.get(Blueprint.STEP);
    }

    /** The seed of all noise. */
    public int seed() {
        return settings.get(Blueprint.SEED);
    }

    /** The index of the first sensor of a type. */
    public Optional<Integer> indexOf(SensorType type) {
        return sensors.stream()
                .filter(sensor -> sensor.type().equals(type))
                .findFirst()
                .map(sensors::indexOf);
    }

    /** Whether it flies missions; if so, checks that it has what that takes. */
    private static boolean missions(List<Sensor> sensors, Blueprint blueprint, Problems problems) {
        List<Sensor> found = sensors.stream().filter(Sensor::internal).toList();
        for (Sensor sensor : found) {
            sensor.settings().get(Leg.POSITIONS).forEach(position -> problems.check(() -> blueprint.shapeOf(position)));
            if (found.size() > 1
                    || sensors.stream().noneMatch(other -> other.type().equals(SensorType.GPS))) {
                problems.add(
                        sensor.settings().problem("must be the only mission sensor, and needs a sensor of type gps"));
            }
        }
        return !found.isEmpty();
    }

    private static void checkSource(Output output, Blueprint blueprint) {
        Shape shape = blueprint.shapeOf(output.from()).orElse(Shape.SCALAR);
        if (shape.rank() > 0) {
            throw output.from()
                    .place()
                    .problem("shape mismatch: " + Spelling.quote(output.from().toString()) + " is " + shape
                            + ", but an output needs a single number; use an attractor or a contract");
        }
    }

    /** In order of name, so that nothing depends on the order of keys. */
    private static <T> List<T> entries(
            Settings settings,
            Param<Tree.Keys> param,
            int most,
            BiFunction<String, Tree, T> reader,
            Problems problems) {
        Map<String, Tree> written =
                new TreeMap<>(settings.find(param).map(Tree.Keys::entries).orElse(Map.of()));
        if (written.size() > most) {
            throw settings.problem(param, "has more than the limit of " + most + " entries");
        }
        List<T> entries = new ArrayList<>();
        written.forEach((name, tree) -> problems.check(() -> entries.add(reader.apply(name, tree))));
        return List.copyOf(entries);
    }
}
