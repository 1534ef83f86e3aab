package dev.midge.host.runtime;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Roots;
import dev.midge.actuators.bus.Buses;
import dev.midge.actuators.motor.Motor;
import dev.midge.actuators.motor.MotorType;
import dev.midge.actuators.motor.Motors;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorThread;
import dev.midge.host.sensor.driver.CameraDevices;
import dev.midge.host.sensor.driver.Devices;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The checked {@code hardware} and {@code board} sections: which device is behind each sensor and output. */
public final class Hardware {
    private final Vehicle vehicle;
    private final BoardSettings board;
    private final Map<String, Catalogue.Choice<DeviceType>> inputs = new HashMap<>();
    private final Map<String, Catalogue.Choice<MotorType>> motors = new HashMap<>();
    private final Map<String, String> taken = new HashMap<>();

    /** Checks a vehicle's devices, without touching any. */
    public Hardware(Vehicle vehicle) {
        this.vehicle = vehicle;
        board = new BoardSettings(vehicle.settings().get(Vehicle.BOARD));
        Problems problems = new Problems();
        problems.check(() -> claim(board.resources(), board.settings()));
        vehicle.settings()
                .get(Vehicle.HARDWARE)
                .entries()
                .forEach((name, tree) -> problems.check(() -> read(name, tree)));
        problems.throwIfAny();
    }

    /** Checks the section of a config that is not good enough to be a vehicle, as far as that can be done. */
    public static void checkKeys(Tree.Keys config) {
        Catalogue<Catalogue.Entry> all =
                new Catalogue<Catalogue.Entry>("device", Devices.CATALOGUE.entries()).with(Motors.CATALOGUE.entries());
        String key = Vehicle.HARDWARE.key();
        Problems problems = new Problems();
        config.find(key)
                .ifPresent(section -> section.asKeys(key).entries().forEach((name, tree) -> {
                    if (!Vehicle.isAutopilot(tree)) {
                        problems.check(() -> all.read(tree, key + "." + name));
                    }
                }));
        problems.throwIfAny();
    }

    private void read(String name, Tree tree) {
        String path = Vehicle.HARDWARE.key() + "." + name;
        Optional<Sensor> sensor =
                vehicle.sensors().stream().filter(s -> s.name().equals(name)).findFirst();
        Optional<Output> output =
                vehicle.outputs().stream().filter(o -> o.name().equals(name)).findFirst();
        if (Vehicle.isAutopilot(tree) && (sensor.isPresent() || output.isPresent())) {
            return; // The autopilot's settings check it.
        }
        if (sensor.isPresent()) {
            Catalogue.Choice<DeviceType> device = Devices.CATALOGUE.read(tree, path);
            if (!device.kind().delivers().contains(sensor.get().type())) {
                throw device.settings()
                        .problem("is no " + sensor.get().type().schema().name() + "; choose another device");
            }
            claim(device.kind().resources().apply(device.settings()), device.settings());
            DeviceType.latencyNanos(device.settings(), sensor.get());
            inputs.put(name, device);
        } else if (output.isPresent()) {
            Catalogue.Choice<MotorType> motor = Motors.CATALOGUE.read(tree, path);
            if (output.get().least() < -1 || output.get().most() > 1) {
                throw motor.settings().problem("takes commands from -1 to 1; narrow the range of the output");
            }
            claim(
                    motor.kind()
                            .check(
                                    motor.settings(),
                                    board,
                                    output.get().least(),
                                    output.get().safe()),
                    motor.settings());
            motors.put(name, motor);
        } else {
            Stream<String> names = Stream.concat(
                    vehicle.sensors().stream().map(Sensor::name),
                    vehicle.outputs().stream().map(Output::name));
            throw tree.place().problem(Spelling.unknown("sensor or output", name, names.toList()));
        }
    }

    private void claim(List<String> resources, Settings settings) {
        for (String resource : resources) {
            String owner = taken.putIfAbsent(resource, settings.path());
            if (owner != null) {
                throw settings.problem("uses " + resource + ", which " + owner + " has; choose another");
            }
        }
    }

    /** The names of all pins, channels, addresses and ports that are in use. */
    public Set<String> resources() {
        return new TreeSet<>(taken.keySet());
    }

    /** The board, with nothing opened yet. */
    public PwmChips board(Roots roots) {
        return new PwmChips(new Buses(board.settings(), roots));
    }

    /** The device behind an output. */
    public Catalogue.Choice<MotorType> motor(Output output) {
        return deviceOf(output.name(), motors);
    }

    /** The device behind a sensor. */
    public Catalogue.Choice<DeviceType> device(Sensor sensor) {
        return deviceOf(sensor.name(), inputs);
    }

    /** Opens the device behind a sensor. {@code video} replaces the vehicle's first camera. */
    public SensorThread source(Sensor sensor, PwmChips on, Optional<Path> video) {
        Optional<Sensor> camera = vehicle.sensors().stream()
                .filter(any -> any.frameSize().isPresent())
                .findFirst();
        if (video.isPresent() && camera.equals(Optional.of(sensor))) {
            return new SensorThread(sensor, 0, () -> CameraDevices.video(video.get(), sensor));
        }
        Catalogue.Choice<DeviceType> device = deviceOf(sensor.name(), inputs);
        return new SensorThread(
                sensor,
                DeviceType.latencyNanos(device.settings(), sensor),
                () -> device.kind().factory().open(device.settings(), sensor, on.buses()));
    }

    /** Opens every device, with the motors at their safe values. {@code video} replaces the first camera. */
    public OpenDevices open(Roots roots, Optional<Path> video) {
        if (video.isPresent()
                && vehicle.sensors().stream()
                        .noneMatch(sensor -> sensor.frameSize().isPresent())) {
            throw Place.of(video.get()).problem("the vehicle has no camera to play it through");
        }
        return open(roots, ownSensors(), video);
    }

    /** Opens the motors alone, at their safe values. */
    public OpenDevices openMotors(Roots roots) {
        return open(roots, List.of(), Optional.empty());
    }

    /** No devices, for hardware-in-the-loop without motors. */
    public OpenDevices openNothing() {
        return new OpenDevices(board(Roots.around(Roots.KERNEL_PWM)), Optional.empty());
    }

    /** The vehicle's sensors, without those that an autopilot serves. */
    public List<Sensor> ownSensors() {
        return vehicle.sensors().stream()
                .filter(sensor -> !sensor.internal() && !vehicle.viaAutopilot(sensor.name()))
                .toList();
    }

    /** The vehicle's outputs, without those that go to an autopilot. */
    public List<Output> ownOutputs() {
        return vehicle.outputs().stream()
                .filter(output -> !vehicle.viaAutopilot(output.name()))
                .toList();
    }

    private OpenDevices open(Roots roots, List<Sensor> sensors, Optional<Path> video) {
        PwmChips opened = board(roots);
        OpenDevices devices = new OpenDevices(opened, opened.buses().heartbeatPin());
        try {
            sensors.forEach(
                    sensor -> devices.add(vehicle.sensors().indexOf(sensor), sensor, source(sensor, opened, video)));
            for (Output output : ownOutputs()) {
                Catalogue.Choice<MotorType> motor = motor(output);
                Motor open = motor.kind().open(motor.settings(), opened, output.safe());
                devices.add(
                        vehicle.outputs().indexOf(output),
                        output,
                        open,
                        motor.kind().armingNanos(motor.settings()));
            }
            return devices;
        } catch (RuntimeException e) {
            devices.close();
            throw e;
        }
    }

    private <T> T deviceOf(String name, Map<String, T> devices) {
        T device = devices.get(name);
        if (device == null) {
            throw vehicle.settings()
                    .problem(Vehicle.HARDWARE, "names no device for " + Spelling.quote(name) + "; add one");
        }
        return device;
    }
}
