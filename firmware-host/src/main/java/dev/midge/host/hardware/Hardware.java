package dev.midge.host.hardware;

import dev.midge.actuators.motor.MotorType;
import dev.midge.actuators.motor.Motors;
import dev.midge.actuators.pwm.SysfsPwm;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sensor;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The checked {@code hardware} section: which device is behind each sensor and output. */
public final class Hardware {
    private final Vehicle vehicle;
    private final Map<String, Catalogue.Choice<DeviceType>> inputs = new HashMap<>();
    private final Map<String, Catalogue.Choice<MotorType>> motors = new HashMap<>();
    private final Map<String, String> taken = new HashMap<>();

    /** Checks a vehicle's devices, without touching any. */
    public Hardware(Vehicle vehicle) {
        this.vehicle = vehicle;
        Problems problems = new Problems();
        vehicle.settings()
                .get(Vehicle.HARDWARE)
                .entries()
                .forEach((name, tree) -> problems.check(() -> read(name, tree)));
        problems.throwIfAny();
    }

    /** Checks the section of a config that is not good enough to be a vehicle, as far as that can be done. */
    public static void checkKeys(Tree.Keys config) {
        Catalogue<Catalogue.Entry> all = new Catalogue<Catalogue.Entry>("device", DeviceType.CATALOGUE.entries())
                .with(Motors.CATALOGUE.entries());
        String key = Vehicle.HARDWARE.key();
        Problems problems = new Problems();
        config.find(key)
                .ifPresent(section -> section.asKeys(key)
                        .entries()
                        .forEach((name, tree) -> problems.check(() -> all.read(tree, key + "." + name))));
        problems.throwIfAny();
    }

    private void read(String name, Tree tree) {
        String path = Vehicle.HARDWARE.key() + "." + name;
        Optional<Sensor> sensor =
                vehicle.sensors().stream().filter(s -> s.name().equals(name)).findFirst();
        Optional<Output> output =
                vehicle.outputs().stream().filter(o -> o.name().equals(name)).findFirst();
        if (sensor.isPresent()) {
            Catalogue.Choice<DeviceType> device = DeviceType.CATALOGUE.read(tree, path);
            if (!device.kind().delivers().equals(sensor.get().type())) {
                throw device.settings()
                        .problem("is no " + sensor.get().type().schema().name() + "; choose another device");
            }
            inputs.put(name, device);
        } else if (output.isPresent()) {
            Catalogue.Choice<MotorType> motor = Motors.CATALOGUE.read(tree, path);
            if (output.get().least() < -1 || output.get().most() > 1) {
                throw motor.settings().problem("takes commands from -1 to 1; narrow the range of the output");
            }
            motor.kind().check(motor.settings()).forEach(resource -> claim(resource, name, motor.settings()));
            motors.put(name, motor);
        } else {
            Stream<String> names = Stream.concat(
                    vehicle.sensors().stream().map(Sensor::name),
                    vehicle.outputs().stream().map(Output::name));
            throw tree.place().problem(Spelling.unknown("sensor or output", name, names.toList()));
        }
    }

    private void claim(String resource, String name, Settings settings) {
        String owner = taken.putIfAbsent(resource, name);
        if (owner != null) {
            throw settings.problem("uses " + resource + ", which " + Spelling.quote(owner) + " has; choose another");
        }
    }

    /** Opens every device, with the motors at their safe values. {@code video} replaces the first camera. */
    public Rig open(Path pwmRoot, Optional<Path> video) {
        Optional<Sensor> replaced = video.map(file -> vehicle.sensors().stream()
                .filter(sensor -> sensor.frameSize().isPresent())
                .findFirst()
                .orElseThrow(() -> Place.of(file).problem("the vehicle has no camera to play it through")));
        Rig rig = new Rig();
        try {
            for (Sensor sensor : vehicle.sensors()) {
                if (replaced.equals(Optional.of(sensor))) {
                    rig.add(sensor, DeviceType.video(video.orElseThrow(), sensor));
                } else {
                    Catalogue.Choice<DeviceType> device = deviceOf(sensor.name(), inputs);
                    rig.add(sensor, device.kind().opener().apply(device.settings(), sensor));
                }
            }
            for (Output output : vehicle.outputs()) {
                Catalogue.Choice<MotorType> motor = deviceOf(output.name(), motors);
                rig.add(output, motor.kind().open(motor.settings(), () -> SysfsPwm.find(pwmRoot), output.safe()));
            }
            return rig;
        } catch (RuntimeException e) {
            rig.close();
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
