package dev.midge.sim;

import dev.midge.actuators.mavlink.transport.MemoryWire;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.write.Probe;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.sim.autopilot.SimulatedAutopilot;
import dev.midge.sim.fault.FaultyWire;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.sensor.Scene;
import dev.midge.sim.sensor.SensorModel;
import dev.midge.sim.vehicle.Body;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.vehicle.Hull;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;
import dev.midge.sim.world.GroundPattern;
import dev.midge.sim.world.Plume;
import dev.midge.sim.world.Surroundings;
import dev.midge.sim.world.Truth;
import dev.midge.sim.world.Wind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A simulated vehicle in its world. The config and its seed fix all that happens. */
public final class Simulation implements VehicleIo {
    private static final long LONGEST_SUBSTEP_NANOS = 5_000_000;

    /** Noise streams of the simulator; the brain's are hashes, and lie far from these. */
    private static final int WIND_STREAM = 1000;

    private static final int EARLIER_WIND_STREAM = 1010;
    private static final int PLUME_STREAM = 1011;
    private static final int FIRST_SENSOR_STREAM = 2000;

    private final Scenario scenario;
    private final Scene scene;
    private final Wind wind;
    private final Body body;
    private final int[] sensors;
    private final Sampler[] samplers;
    private final Injection[][] motorFaults;
    private final Injection[] autopilotFaults;
    private final float[] commands;
    private final MemoryWire wire = new MemoryWire();
    private final @Nullable SimulatedAutopilot autopilot;
    private final Optional<AutopilotBridge> bridge;
    private @Nullable Injection lastTakeover;
    private long nowNanos;

    /** At rest over the origin, heading north; over a picture, or else over generated terrain. */
    public Simulation(Scenario scenario, Optional<GreyPicture> picture) {
        this.scenario = scenario;
        Vehicle vehicle = scenario.vehicle();
        Settings settings = scenario.settings;
        int seed = vehicle.seed();
        Pose pose = new Pose(settings.get(Scenario.ALTITUDE));
        Surroundings surroundings = scenario.surroundings();
        commands = new float[scenario.outputOfMotor.length];
        scene = new Scene(
                pose,
                new Hull(pose, surroundings, settings.get(Scenario.RADIUS)),
                surroundings,
                new Plume(
                        surroundings,
                        wind(settings, new Noise(seed, EARLIER_WIND_STREAM)),
                        new Noise(seed, PLUME_STREAM)),
                () -> new Ground(
                        picture.orElseGet(() -> settings.get(GroundPattern.KEY).picture(seed)),
                        settings.get(Scenario.GROUND_SCALE)),
                commands,
                scenario.home());
        wind = wind(settings, new Noise(seed, WIND_STREAM));
        Catalogue.Choice<BodyType> type = settings.get(Scenario.BODY);
        body = type.kind().factory().create(type.settings(), scene.pose(), wind);
        sensors = scenario.models.keySet().stream().mapToInt(Integer::intValue).toArray();
        samplers = scenario.models.entrySet().stream()
                .map(entry -> {
                    Sensor sensor = vehicle.sensors().get(entry.getKey());
                    SensorModel model = SensorModels.of(sensor)
                            .factory()
                            .create(
                                    entry.getValue(),
                                    sensor,
                                    scene,
                                    new Noise(seed, FIRST_SENSOR_STREAM + entry.getKey()));
                    return new Sampler(model, entry.getValue(), sensor, scenario.faultsOf(sensor.name()));
                })
                .toArray(Sampler[]::new);
        motorFaults = type.kind().motors().stream()
                .map(motor -> scenario.faultsOf(motor).toArray(Injection[]::new))
                .toArray(Injection[][]::new);
        autopilotFaults = scenario.faultsOf(Injection.AUTOPILOT).toArray(Injection[]::new);
        autopilot = body instanceof Multicopter copter
                ? SimulatedAutopilot.of(
                        type.settings(),
                        copter,
                        scene.pose(),
                        new FaultyWire(wire, List.of(autopilotFaults), seed, this::nowNanos, this::nowNanos),
                        scenario.autopilot.orElseThrow().system(),
                        scenario.home(),
                        new AutopilotFaults(scenario, scenario.autopilot.orElseThrow()))
                : null;
        bridge = scenario.autopilot.map(keys -> new AutopilotBridge(keys, keys.over(autopilotWire())));
    }

    /** The scenario's vehicle in this simulation, with its mission loaded. */
    public VehicleRuntime assemble(Clock clock) {
        VehicleIo io = bridge.map(this::and).orElse(this);
        VehicleRuntime runtime = new VehicleRuntime(scenario.vehicle(), io, io, clock);
        runtime.keepHome(true);
        scenario.mission().ifPresent(runtime::load);
        return runtime;
    }

    private static Wind wind(Settings sim, Noise noise) {
        return new Wind(sim.get(Scenario.WIND), sim.get(Scenario.GUSTS), sim.get(Scenario.GUST_TIME), noise);
    }

    /** Moves on to the tick's time under the last commands, and measures. */
    @Override
    public boolean sense(Inputs inputs) {
        if (autopilot != null) {
            autopilot.listen(nowNanos);
            Injection takeover = Injection.active(autopilotFaults, Injection.Kind.TAKEOVER, nowNanos);
            if (takeover != null && !takeover.equals(lastTakeover)) {
                autopilot.takeOver();
            }
            lastTakeover = takeover;
        }
        while (nowNanos < inputs.timeNanos()) {
            advance(Math.min(LONGEST_SUBSTEP_NANOS, inputs.timeNanos() - nowNanos));
            for (int i = 0; nowNanos < inputs.timeNanos() && i < samplers.length; i++) {
                // Sensors go on measuring while the loop stands still.
                if (samplers[i].betweenTicks() || inputs.skippedSlots() > 0) {
                    samplers[i].update(nowNanos, inputs, sensors[i]);
                }
            }
        }
        for (int i = 0; i < samplers.length; i++) {
            samplers[i].update(nowNanos, inputs, sensors[i]);
        }
        if (autopilot != null) {
            autopilot.speak(nowNanos);
        }
        return true;
    }

    private void advance(long nanos) {
        double seconds = nanos / 1e9;
        wind.advance(seconds);
        if (autopilot != null) {
            autopilot.control(nowNanos, seconds);
        }
        body.advance(commands, seconds);
        scene.surroundings().advance(seconds);
        scene.plume().advance(wind, seconds);
        scene.hull().collide();
        scene.pose().moved(seconds);
        nowNanos += nanos;
    }

    @Override
    public void act(Outputs outputs) {
        for (int i = 0; i < commands.length; i++) {
            Injection weak = Injection.active(motorFaults[i], Injection.Kind.WEAK, nowNanos);
            commands[i] = outputs.commands()[scenario.outputOfMotor[i]] * (weak == null ? 1 : weak.amount());
        }
    }

    /** The simulated time. */
    public long nowNanos() {
        return nowNanos;
    }

    /** The stand-in autopilot, if the vehicle has one. */
    public Optional<SimulatedAutopilot> autopilot() {
        return Optional.ofNullable(autopilot);
    }

    /** The companion's end of the wire to that autopilot. */
    public Wire autopilotWire() {
        return wire.far();
    }

    /** That end, if the vehicle has an autopilot and its controller is in this process. */
    public Optional<AutopilotBridge> bridge() {
        return bridge;
    }

    /** A judge of the scenario's mission, if it has one. */
    public Optional<MissionJudge> judge() {
        Vehicle vehicle = scenario.vehicle();
        return scenario.mission()
                .map(mission -> new MissionJudge(
                        mission,
                        scenario.home(),
                        vehicle.sensors()
                                .get(vehicle.indexOf(SensorType.MISSION).orElseThrow())
                                .settings(),
                        scene.pose()));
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

    /** Every true quantity and lever, for an experiment. */
    public Truth describe() {
        Truth truth = new Truth();
        scene.pose().describe(truth);
        scene.hull().describe(truth);
        scene.surroundings().describe(truth);
        wind.describe(truth);
        body.describe(truth);
        return truth;
    }

    /** The truth. */
    public Scene scene() {
        return scene;
    }
}
