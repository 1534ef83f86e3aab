package dev.midge.host.control;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.mixer.Mixers;
import dev.midge.camera.VisionElements;
import dev.midge.dft.Architectures;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Shape;
import dev.midge.host.safety.Effect;
import dev.midge.host.safety.Failsafes;
import dev.midge.host.safety.Output;
import dev.midge.host.safety.Rules;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Sticks;
import dev.midge.host.sensor.driver.Devices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A checked vehicle config. The {@code hardware} and {@code sim} sections are left to the world that uses them. */
public record Vehicle(
        Tree.Keys tree,
        Settings settings,
        List<Sensor> sensors,
        List<Output> outputs,
        List<Effect> effects,
        Failsafes failsafes,
        Blueprint blueprint,
        Rules rules) {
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

    private static final int MAX_SENSORS = 32;
    private static final int MAX_OUTPUTS = 64;
    private static final Param<Tree.Keys> SENSORS = Param.named(
                    "sensors",
                    "The sensors by name, each with a `type`. The brain also has [signals of its vehicle](safety.md#what-the-brain-knows).")
            .orElse("{}");
    private static final Param<Tree.Keys> OUTPUTS = Param.named("outputs", "The outputs by name.");

    private static final Param<Tree.Keys> EFFECTS = Param.named(
                    "effects", "What commands must bring about, by names of your choice.")
            .orElse("{}");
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
            EFFECTS,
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
        return read(tree, types, Rules.CURRENT);
    }

    /** The same, under the rules of a log. */
    public static Vehicle read(Tree.Keys tree, Catalogue<ElementType> types, Rules rules) {
        Problems problems = new Problems();
        Settings settings = SCHEMA.read(tree, "", problems);
        List<Sensor> declared = entries(
                settings, SENSORS, MAX_SENSORS, (name, keys) -> Sensor.read(name, keys, Devices.SENSORS), problems);
        List<Output> outputs = entries(settings, OUTPUTS, MAX_OUTPUTS, Output::read, problems);
        List<Effect> effects = entries(settings, EFFECTS, MAX_OUTPUTS, Effect::read, problems);
        // Without its sensors or its step, the brain would only draw complaints that follow from those.
        boolean sensorsWhole = settings.find(SENSORS)
                        .filter(keys -> keys.entries().size() == declared.size())
                        .isPresent()
                && (tree.find(SENSORS.key()).isPresent() || problems.isEmpty());
        if (!sensorsWhole || settings.find(Blueprint.BRAIN).isEmpty()) {
            problems.throwIfAny();
        }
        Set<String> taken = Stream.concat(
                        settings.get(Blueprint.BRAIN).entries().keySet().stream(),
                        declared.stream().map(Sensor::name))
                .collect(Collectors.toSet());
        List<Sensor> sensors = rules == Rules.CURRENT && settings.find(STATION).isPresent()
                ? withSticks(declared, outputs, taken, tree.place())
                : declared;
        Map<String, List<Port>> inputs = StatusSignals.declare(tree, sensors, outputs, taken);
        for (Sensor sensor : sensors) {
            if (inputs.put(sensor.name(), sensor.ports()) != null) {
                problems.add(sensor.settings().problem("has a name that is taken; rename the sensor"));
            }
        }
        Blueprint blueprint = new Blueprint(settings, inputs, types, problems);
        checkSensors(sensors, blueprint, problems);
        Optional<Failsafes> failsafes = settings.find(FAILSAFES)
                .flatMap(section -> problems.attempt(() -> new Failsafes(section, sensors, rules)));
        for (Output output : outputs) {
            if (inputs.containsKey(output.name())) {
                problems.add(output.from()
                        .place()
                        .problem("output " + Spelling.quote(output.name()) + " has the name of a sensor; rename one"));
            }
        }
        outputs.forEach(output -> problems.check(() -> checkScalar(output.from(), "an output", blueprint)));
        effects.stream()
                .flatMap(effect -> Stream.of(effect.command(), effect.response()))
                .forEach(signal -> problems.check(() -> checkScalar(signal, "an effect", blueprint)));
        if (settings.find(Blueprint.STEP).isEmpty()) {
            problems.throwIfAny();
        }
        // Only building finds a mismatch between elements.
        blueprint.build(settings.get(Blueprint.STEP), 0);
        return new Vehicle(tree, settings, sensors, outputs, effects, failsafes.orElseThrow(), blueprint, rules);
    }

    /** A ground station can always send sticks. They come last, so that every declared sensor keeps its index. */
    private static List<Sensor> withSticks(
            List<Sensor> declared, List<Output> outputs, Set<String> taken, Place place) {
        if (declared.stream().anyMatch(sensor -> sensor.type().equals(Sticks.TYPE))) {
            return declared;
        }
        String name = taken.contains("sticks")
                        || outputs.stream().anyMatch(output -> output.name().equals("sticks"))
                ? "ground station sticks"
                : "sticks";
        Sensor sticks = new Sensor(
                name, Sticks.TYPE, Sticks.TYPE.schema().read(new Tree.Keys(Map.of(), place), "sensors." + name), true);
        return Stream.concat(declared.stream(), Stream.of(sticks)).toList();
    }

    /** Whether a sensor's or an output's device is the autopilot. */
    public boolean viaAutopilot(String name) {
        return settings.get(HARDWARE).find(name).filter(Vehicle::isAutopilot).isPresent();
    }

    /** Whether a {@code hardware} entry names the autopilot. */
    public static boolean isAutopilot(Tree entry) {
        Tree device = entry instanceof Tree.Keys keys ? keys.find("device").orElse(entry) : entry;
        return device instanceof Tree.Text text && text.text().equals(AUTOPILOT.key());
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

    private static void checkSensors(List<Sensor> sensors, Blueprint blueprint, Problems problems) {
        sensors.stream()
                .filter(sensor -> sensor.type().equals(Sticks.TYPE))
                .skip(1)
                .forEach(second -> problems.add(second.settings().problem("must be the only sensor of type sticks")));
        List<Sensor> found = sensors.stream()
                .filter(sensor -> sensor.type().equals(SensorType.MISSION))
                .toList();
        for (Sensor sensor : found) {
            sensor.settings().get(Leg.POSITIONS).forEach(position -> problems.check(() -> blueprint.shapeOf(position)));
            if (found.size() > 1
                    || sensors.stream().noneMatch(other -> other.type().equals(SensorType.GPS))) {
                problems.add(
                        sensor.settings().problem("must be the only mission sensor, and needs a sensor of type gps"));
            }
        }
    }

    private static void checkScalar(Reference signal, String user, Blueprint blueprint) {
        Shape shape = blueprint.shapeOf(signal).orElse(Shape.SCALAR);
        if (shape.rank() > 0) {
            throw signal.place()
                    .problem("shape mismatch: " + Spelling.quote(signal.toString()) + " is " + shape + ", but " + user
                            + " needs a single number; use an attractor or a contract");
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
