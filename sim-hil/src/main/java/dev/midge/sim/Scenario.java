package dev.midge.sim;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sensor;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.sensor.Twins;
import dev.midge.sim.vehicle.Bodies;
import dev.midge.sim.vehicle.BodyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The checked {@code sim} section of a vehicle. */
public final class Scenario {
    static final Param<Catalogue.Choice<BodyType>> BODY =
            Param.oneOf("vehicle", Bodies.CATALOGUE, "What is simulated.");
    static final Param<Double> ALTITUDE =
            Param.number("altitude", "1cm", "10km", "The height at the start.").orElse("5m");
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
    private static final Param<Tree.Keys> SENSORS = Param.named(
                    "sensors", "The keys of each sensor's simulated twin, by the sensor's name.")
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
            GROUND_SCALE,
            SENSORS,
            FAULTS);

    final Vehicle vehicle;
    final Settings settings;
    final List<Settings> twins = new ArrayList<>();
    private final List<Injection> faults = new ArrayList<>();

    /** For each motor of the body, the vehicle's output that drives it. */
    final int[] outputOfMotor;

    /** Checks that the section fits the vehicle. */
    public Scenario(Vehicle vehicle) {
        this.vehicle = vehicle;
        Tree.Keys section = vehicle.settings()
                .find(Vehicle.SIM)
                .orElseThrow(() -> vehicle.tree()
                        .place()
                        .problem("there is nothing to simulate; add a section such as sim: {vehicle: blimp}"));
        settings = SCHEMA.read(section, Vehicle.SIM.key());
        Problems problems = new Problems();
        Tree.Keys written = settings.get(SENSORS);
        List<String> sensors = vehicle.sensors().stream().map(Sensor::name).toList();
        written.entries().forEach((name, tree) -> {
            if (!sensors.contains(name)) {
                problems.add(tree.place().problem(Spelling.unknown("sensor", name, sensors)));
            }
        });
        for (Sensor sensor : vehicle.sensors()) {
            Tree keys = written.find(sensor.name()).orElse(new Tree.Keys(Map.of(), written.place()));
            problems.check(() -> twins.add(Twins.of(sensor).schema().read(keys, "sim.sensors." + sensor.name())));
        }
        List<String> outputs = vehicle.outputs().stream().map(Output::name).toList();
        List<String> motors = settings.get(BODY).kind().motors();
        outputOfMotor = motors.stream().mapToInt(outputs::indexOf).toArray();
        if (!outputs.containsAll(motors)) {
            problems.add(settings.problem(
                    BODY, "needs outputs named " + String.join(", ", motors) + "; add those that are missing"));
        }
        settings.get(FAULTS).forEach(fault -> problems.check(() -> faults.add(Injection.read(fault, sensors, motors))));
        problems.throwIfAny();
    }

    List<Injection> faultsOf(String name) {
        return faults.stream().filter(fault -> fault.of().equals(name)).toList();
    }
}
