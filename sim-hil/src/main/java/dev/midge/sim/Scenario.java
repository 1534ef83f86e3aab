package dev.midge.sim;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.Point;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.SampleCodec;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.sensor.SensorModelType;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.world.GroundPattern;
import dev.midge.sim.world.Surroundings;
import dev.midge.sim.world.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The checked {@code sim} section of a vehicle. */
public final class Scenario {
    static final Param<Catalogue.Choice<BodyType>> BODY =
            Param.oneOf("vehicle", Bodies.CATALOGUE, "What is simulated.");
    static final Param<Double> ALTITUDE =
            Param.number("altitude", "0", "10km", "The height at the start.").orElse("5m");
    static final Param<List<Double>> WIND = Param.number(
                    "wind", "-30m/s", "30m/s", "The air's velocity: north, east and down.")
            .list(3, 3)
            .orElse("[0, 0, 0]");
    static final Param<Double> GUSTS = Param.number(
                    "gusts", "0", "10m/s", "The rms of the gusts along each horizontal axis; half that vertically.")
            .orElse("0.1m/s");
    static final Param<Double> GUST_TIME = Param.number("gust-time", "100ms", "1000s", "How long a gust lasts.")
            .orElse("4s");
    static final Param<Double> GROUND_SCALE = Param.number(
                    "ground-scale", "0.1mm", "100m", "The width of one pixel of the ground picture.")
            .orElse("4cm");
    static final Param<Double> RADIUS = Param.number(
                    "radius", "1mm", "100m", "The vehicle's radius, for contacts and for sensors on its rim.")
            .orElse("10cm");
    private static final Param<List<Double>> HOME = Param.number(
                    "home",
                    "-500",
                    "9000",
                    "The origin's latitude and longitude in degrees, and its metres above the sea; a mission's own home comes first.")
            .list(3, 3)
            .orElse("[47.397742, 8.545594, 488]");
    private static final Param<Tree.Keys> SENSORS = Param.named(
                    "sensors", "The keys of each sensor's simulated model, by the sensor's name.")
            .orElse("{}");
    private static final Param<List<Settings>> FAULTS = Param.section(
                    "faults", Injection.SCHEMA, "Faults on a schedule.")
            .list(0, 256)
            .orElse("[]");

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema(
            "sim",
            "The simulated vehicle and its world.",
            BODY,
            ALTITUDE,
            WIND,
            GUSTS,
            GUST_TIME,
            GroundPattern.KEY,
            GROUND_SCALE,
            RADIUS,
            Surroundings.THINGS,
            Surroundings.ROOM,
            HOME,
            RandomMission.KEY,
            SENSORS,
            FAULTS);

    final Settings settings;
    final Optional<AutopilotSettings> autopilot;

    /** By the sensor's index. Sensors that the autopilot serves have none. */
    final Map<Integer, Settings> models = new TreeMap<>();

    /** For each motor of the body, the vehicle's output that drives it. */
    final int[] outputOfMotor;

    private final Vehicle vehicle;
    private final List<Injection> faults = new ArrayList<>();

    private final Point home;
    private final Optional<Mission> mission;
    private final List<Thing> missionObstacles;

    /** Checks that the section fits the vehicle. */
    public Scenario(Vehicle vehicle) {
        this(vehicle, Optional.empty());
    }

    /** The same, starting at a mission's home. */
    public Scenario(Vehicle vehicle, Optional<Mission> given) {
        this.vehicle = vehicle;
        Tree.Keys section = vehicle.settings()
                .find(Vehicle.SIM)
                .orElseThrow(() -> vehicle.tree()
                        .place()
                        .problem("there is nothing to simulate; add a section such as sim: {vehicle: blimp}"));
        settings = SCHEMA.read(section, Vehicle.SIM.key());
        autopilot = AutopilotSettings.of(vehicle);
        List<Double> stated = settings.get(HOME);
        if (Math.abs(stated.get(0)) > 90 || Math.abs(stated.get(1)) > 180) {
            throw settings.problem(HOME, "is nowhere on Earth");
        }
        home = given.flatMap(MissionCheck::start).orElse(new Point(stated.get(0), stated.get(1), stated.get(2)));
        Optional<RandomMission> drawn = settings.find(RandomMission.KEY)
                .filter(keys -> given.isEmpty())
                .map(keys -> new RandomMission(keys, home, vehicle.seed()));
        mission = given.or(() -> drawn.map(RandomMission::mission));
        missionObstacles = drawn.map(RandomMission::obstacles).orElse(List.of());
        if (mission.isPresent() && vehicle.indexOf(SensorType.MISSION).isEmpty()) {
            throw settings.problem(RandomMission.KEY, "needs a sensor of type mission");
        }
        Problems problems = new Problems();
        problems.check(() -> new Surroundings(settings, vehicle.seed(), List.of()));
        List<String> sensors = new ArrayList<>(readModels(problems));
        IntStream.range(0, vehicle.sensors().size())
                .filter(i -> autopilot.flatMap(keys -> keys.readingOf(i)).isPresent())
                .forEach(i -> sensors.add(vehicle.sensors().get(i).name()));
        List<String> outputs = vehicle.outputs().stream().map(Output::name).toList();
        List<String> motors = settings.get(BODY).kind().motors();
        outputOfMotor = motors.stream().mapToInt(outputs::indexOf).toArray();
        if (autopilot.isPresent() != Bodies.hasAutopilot(settings.get(BODY).kind())) {
            problems.add(settings.problem(
                    BODY, "must be a multicopter if, and only if, the config has an autopilot section"));
        } else if (!outputs.containsAll(motors)) {
            problems.add(settings.problem(
                    BODY, "needs outputs named " + String.join(", ", motors) + "; add those that are missing"));
        }
        settings.get(FAULTS)
                .forEach(fault -> problems.check(
                        () -> faults.add(Injection.read(fault, sensors, motors, autopilot.isPresent()))));
        problems.throwIfAny();
    }

    private List<String> readModels(Problems problems) {
        Tree.Keys written = settings.get(SENSORS);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < vehicle.sensors().size(); i++) {
            int index = i;
            Sensor sensor = vehicle.sensors().get(i);
            if (!sensor.internal() && !vehicle.viaAutopilot(sensor.name())) {
                names.add(sensor.name());
                Tree keys = written.find(sensor.name()).orElse(new Tree.Keys(Map.of(), written.place()));
                problems.check(() ->
                        models.put(index, SensorModels.of(sensor).schema().read(keys, "sim.sensors." + sensor.name())));
            }
        }
        written.entries().forEach((name, tree) -> {
            if (!names.contains(name)) {
                problems.add(tree.place().problem(Spelling.unknown("simulated sensor", name, names)));
            }
        });
        return names;
    }

    /** The things, walls and obstacles, as they start. */
    public Surroundings surroundings() {
        return new Surroundings(settings, vehicle.seed(), missionObstacles);
    }

    /** Where on Earth the origin is. */
    public Point home() {
        return home;
    }

    /** The mission that was given or drawn. */
    public Optional<Mission> mission() {
        return mission;
    }

    /** The config. */
    public Vehicle vehicle() {
        return vehicle;
    }

    /** The faults of a sensor, a motor or a link. */
    public List<Injection> faultsOf(String name) {
        return faults.stream().filter(fault -> fault.of().equals(name)).toList();
    }

    /** Refuses a serial port that is too slow to carry this scenario's samples as they come. */
    public void checkRate(Url url) {
        double ticks = 1e9 / vehicle.stepNanos();
        // The answer's 106 bytes go the other way, and a stand-in autopilot's telemetry adds some 5 kB a second.
        double bytes = Math.max(106, SampleCodec.tickBytes(vehicle)) * ticks + (autopilot.isPresent() ? 8000 : 0);
        for (Map.Entry<Integer, Settings> model : models.entrySet()) {
            bytes += SampleCodec.bytes(vehicle.sensors().get(model.getKey()))
                    * Math.min(ticks, model.getValue().get(SensorModelType.RATE));
        }
        long baud = Math.round(10 * bytes);
        if (url.kind() == Url.Kind.SERIAL && url.number() < baud) {
            long usual = LongStream.of(57_600, 115_200, 230_400, 460_800, 921_600, 1_500_000, 3_000_000)
                    .filter(rate -> rate >= baud)
                    .findFirst()
                    .orElse(baud);
            throw url.place()
                    .problem(url.number() + " baud is too slow: this config's samples need " + baud + "; use baud="
                            + usual + ", or smaller or fewer frames");
        }
    }
}
