package dev.midge.sim;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.Series;
import dev.midge.host.loop.World;
import dev.midge.host.record.Probe;
import dev.midge.host.sensor.Sensor;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.sensor.Sampler;
import dev.midge.sim.sensor.Scene;
import dev.midge.sim.sensor.Twin;
import dev.midge.sim.sensor.Twins;
import dev.midge.sim.vehicle.Body;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;
import dev.midge.sim.world.Wind;
import java.util.List;
import java.util.Optional;

/** A simulated vehicle in its world. The config and its seed fix all that happens. */
public final class Simulation implements World {
    private static final long LONGEST_SUBSTEP_NANOS = 5_000_000;

    /** Noise streams of the simulator; the brain's are hashes, and lie far from these. */
    private static final int WIND_STREAM = 1000;

    private static final int FIRST_SENSOR_STREAM = 2000;

    private final Scene scene;
    private final Wind wind;
    private final Body body;
    private final Sampler[] samplers;
    private final int[] outputOfMotor;
    private final Injection[][] motorFaults;
    private final float[] commands;
    private long nowNanos;

    /** At rest over the origin, heading north; over a picture, or else over generated terrain. */
    public Simulation(Scenario scenario, Optional<GreyPicture> picture) {
        Vehicle vehicle = scenario.vehicle;
        Settings settings = scenario.settings;
        int seed = vehicle.seed();
        Ground ground = new Ground(picture.orElseGet(() -> Ground.terrain(seed)), settings.get(Scenario.GROUND_SCALE));
        outputOfMotor = scenario.outputOfMotor;
        commands = new float[outputOfMotor.length];
        scene = new Scene(new Pose(settings.get(Scenario.ALTITUDE)), ground, commands);
        wind = new Wind(
                settings.get(Scenario.WIND),
                settings.get(Scenario.GUSTS),
                settings.get(Scenario.GUST_TIME),
                new Noise(seed, WIND_STREAM));
        Catalogue.Choice<BodyType> type = settings.get(Scenario.BODY);
        body = type.kind().factory().create(type.settings(), scene.pose(), wind);
        samplers = new Sampler[vehicle.sensors().size()];
        for (int i = 0; i < samplers.length; i++) {
            Sensor sensor = vehicle.sensors().get(i);
            Settings keys = scenario.twins.get(i);
            Twin twin =
                    Twins.of(sensor).factory().create(keys, sensor, scene, new Noise(seed, FIRST_SENSOR_STREAM + i));
            samplers[i] = new Sampler(twin, keys, sensor, scenario.faultsOf(sensor.name()));
        }
        motorFaults = type.kind().motors().stream()
                .map(motor -> scenario.faultsOf(motor).toArray(Injection[]::new))
                .toArray(Injection[][]::new);
    }

    /** Moves on to the tick's time under the last commands, and measures. */
    @Override
    public boolean sense(Inputs inputs) {
        while (nowNanos < inputs.timeNanos()) {
            long substep = Math.min(LONGEST_SUBSTEP_NANOS, inputs.timeNanos() - nowNanos);
            wind.advance(substep / 1e9);
            body.advance(commands, substep / 1e9);
            scene.pose().moved(substep / 1e9);
            nowNanos += substep;
        }
        for (int i = 0; i < samplers.length; i++) {
            samplers[i].update(nowNanos, inputs.sample(i));
        }
        return true;
    }

    @Override
    public void act(Outputs outputs) {
        for (int i = 0; i < commands.length; i++) {
            commands[i] = outputs.commands()[outputOfMotor[i]];
            for (Injection fault : motorFaults[i]) {
                commands[i] *= fault.is(Injection.Kind.WEAK, nowNanos) ? fault.amount() : 1;
            }
        }
    }

    /** The true pose, for a log. */
    public Probe truth() {
        Pose pose = scene.pose();
        float[] values = new float[4];
        return new Probe(Series.of(Series.Kind.TRUTH, "truth", List.of("north", "east", "down", "yaw")), () -> {
            values[0] = (float) pose.north();
            values[1] = (float) pose.east();
            values[2] = (float) pose.down();
            values[3] = (float) pose.yaw();
            return values;
        });
    }

    /** The truth. */
    public Scene scene() {
        return scene;
    }
}
