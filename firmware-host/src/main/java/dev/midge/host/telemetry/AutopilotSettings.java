package dev.midge.host.telemetry;

import dev.midge.actuators.autopilot.Autopilot;
import dev.midge.actuators.autopilot.Reading;
import dev.midge.actuators.autopilot.Setpoint;
import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Endpoint;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The checked {@code autopilot} section of a vehicle, with the sensors and outputs whose device is the autopilot. */
public final class AutopilotSettings {
    private static final String DEVICE = "autopilot";
    private static final Param<String> URL = Param.text(
            "url",
            "Where it is: udp://host:port, tcp://host:port or serial:/dev/ttyAMA0?baud=921600. No host means loopback.");
    private static final Param<Boolean> LISTEN = Param.flag(
                    "listen", "Wait at that address instead of calling it, as PX4's SITL expects.")
            .orElse("false");
    private static final Param<Integer> SYSTEM = Param.integer(
                    "system", 1, 254, "Its MAVLink system id, which midge shares.")
            .orElse("1");
    private static final Param<Double> TAKE_OFF = Param.number(
                    "take-off", "1m", "200m", "How high it climbs before the brain takes over.")
            .orElse("5m");
    private static final Param<Boolean> RC_OVERRIDE = Param.flag(
                    "rc-override", "Lets midge move the sticks of an ArduPilot Blimp, as system 255.")
            .orElse("false");
    private static final Param<Double> TIMEOUT = Param.number(
                    "timeout",
                    "200ms",
                    "3s",
                    "The longest that it may go on if midge is killed. Arming sets a longer time-out there to half of this; at 3s nothing is checked.")
            .orElse("1s");
    private static final Param<Integer> VERSION = Param.integer(
                    "mavlink", 1, 2, "The version that is sent; both are read.")
            .orElse("2");
    private static final Param<String> KEY_FILE = Param.text(
                    "signing-key-file", "A file with the signing key, which thus stays out of logs.")
            .optional();
    private static final Param<Boolean> UNSIGNED = Param.flag(
                    "allow-unsigned", "Listen beyond loopback with no signing key.")
            .orElse("false");
    private static final Param<Setpoint> SETPOINT = Param.choice(
                    "setpoint", Setpoint.class, "For an output: what it means.")
            .optional();

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema(
            "autopilot",
            "An ArduPilot or PX4 that midge commands.",
            URL,
            LISTEN,
            SYSTEM,
            TAKE_OFF,
            TIMEOUT,
            RC_OVERRIDE,
            VERSION,
            KEY_FILE,
            UNSIGNED);

    /** The keys of a {@code hardware} entry whose device is the autopilot. */
    public static final Schema DEVICE_SCHEMA = new Schema(
            DEVICE,
            "The autopilot, for a `position`, `velocity`, `attitude`, `range`, `battery`, `gps` or `flight` sensor, or for an output.",
            SETPOINT,
            DeviceType.LATENCY.orElse("20ms"));

    private static final Map<SensorType, Reading> READINGS = Map.of(
            SensorType.POSITION,
            Reading.POSITION,
            SensorType.VELOCITY,
            Reading.VELOCITY,
            SensorType.ATTITUDE,
            Reading.ATTITUDE,
            SensorType.RANGE,
            Reading.RANGE,
            SensorType.BATTERY,
            Reading.BATTERY,
            SensorType.GPS,
            Reading.GLOBAL);

    /** By the index of the sensor or output. */
    final Map<Integer, Reading> readings = new TreeMap<>();

    final Map<Integer, Long> latenciesNanos = new TreeMap<>();
    final List<Integer> flightSensors = new ArrayList<>();
    final Map<Integer, Setpoint> setpoints = new TreeMap<>();
    private final Settings settings;
    private final Url url;

    private AutopilotSettings(Vehicle vehicle, Tree.Keys section) {
        settings = SCHEMA.read(section, Vehicle.AUTOPILOT.key());
        url = Url.parse(settings.get(URL), section.find(URL.key()).orElseThrow().place());
        Problems problems = new Problems();
        for (int i = 0; i < vehicle.sensors().size(); i++) {
            int index = i;
            Sensor sensor = vehicle.sensors().get(i);
            problems.check(() -> entry(vehicle, sensor.name()).ifPresent(keys -> addSensor(index, sensor, keys)));
        }
        for (int i = 0; i < vehicle.outputs().size(); i++) {
            int index = i;
            problems.check(() ->
                    entry(vehicle, vehicle.outputs().get(index).name()).ifPresent(keys -> addOutput(index, keys)));
        }
        problems.throwIfAny();
        String refusal = setpoints.isEmpty()
                ? "give an output device: autopilot and a setpoint"
                : SetpointSender.refusal(Set.copyOf(setpoints.values()));
        if (!refusal.isEmpty()) {
            throw settings.problem("cannot be given these setpoints: " + refusal);
        }
        if (version1() && settings.find(KEY_FILE).isPresent()) {
            throw settings.problem(VERSION, "must be 2 for signing");
        }
    }

    /** The vehicle's autopilot, if it has one. */
    public static Optional<AutopilotSettings> of(Vehicle vehicle) {
        Optional<AutopilotSettings> found =
                vehicle.settings().find(Vehicle.AUTOPILOT).map(section -> new AutopilotSettings(vehicle, section));
        if (found.isEmpty()
                && vehicle.settings().get(Vehicle.HARDWARE).entries().values().stream()
                        .anyMatch(Vehicle::isAutopilot)) {
            throw vehicle.settings()
                    .problem(
                            Vehicle.HARDWARE,
                            "uses the device autopilot; add a section such as autopilot: {url: 'serial:/dev/ttyAMA0'}");
        }
        return found;
    }

    private static Optional<Settings> entry(Vehicle vehicle, String name) {
        return vehicle.settings()
                .get(Vehicle.HARDWARE)
                .find(name)
                .filter(Vehicle::isAutopilot)
                .map(tree -> DEVICE_SCHEMA.read(
                        tree instanceof Tree.Keys keys ? keys.without("device") : new Tree.Keys(Map.of(), tree.place()),
                        Vehicle.HARDWARE.key() + "." + name));
    }

    private void addSensor(int index, Sensor sensor, Settings keys) {
        Reading reading = READINGS.get(sensor.type());
        if (keys.find(SETPOINT).isPresent()
                || (reading == null && !sensor.type().equals(SensorType.FLIGHT))) {
            throw keys.problem(
                    "must be a position, velocity, attitude, range, battery, gps or flight sensor, and takes no setpoint");
        }
        if (reading == null) {
            flightSensors.add(index);
        } else {
            readings.put(index, reading);
            latenciesNanos.put(index, DeviceType.latencyNanos(keys, sensor));
        }
    }

    private void addOutput(int index, Settings keys) {
        Setpoint setpoint =
                keys.find(SETPOINT).orElseThrow(() -> keys.problem("needs 'setpoint': one of " + SETPOINT.kind()));
        if (setpoints.containsValue(setpoint)) {
            throw keys.problem(SETPOINT, "is already another output's");
        }
        setpoints.put(index, setpoint);
    }

    /** What the autopilot measures for the sensor at an index, if it does. */
    public Optional<Reading> readingOf(int sensor) {
        return Optional.ofNullable(readings.get(sensor));
    }

    /** Where the autopilot is. */
    public Url url() {
        return url;
    }

    /** Opens the link to the real autopilot. */
    public Link connect() {
        Endpoint endpoint = new Endpoint(
                url,
                settings.get(LISTEN),
                settings.find(KEY_FILE).map(Path::of),
                settings.get(UNSIGNED),
                "set autopilot.allow-unsigned: true");
        return endpoint.open(version1(), wire -> wire);
    }

    /** A link to a simulated one. */
    public Link over(Wire wire) {
        return new Link(wire, Optional.empty(), version1());
    }

    /** Its MAVLink system. */
    public int system() {
        return settings.get(SYSTEM);
    }

    Autopilot.Wishes wishes() {
        return new Autopilot.Wishes(
                system(),
                EnumSet.copyOf(setpoints.values()),
                Set.copyOf(readings.values()),
                settings.get(TAKE_OFF).floatValue(),
                settings.get(RC_OVERRIDE),
                settings.get(TIMEOUT).floatValue());
    }

    private boolean version1() {
        return settings.get(VERSION) == 1;
    }
}
