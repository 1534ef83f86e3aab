package dev.midge.host.control;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.State;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.signal.Signal;
import dev.midge.host.command.Order;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Explanation;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.safety.ManualControl;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Monitor;
import dev.midge.host.safety.OutputLimiter;
import dev.midge.host.safety.OutputMonitor;
import dev.midge.host.safety.Rules;
import dev.midge.host.safety.StickMixer;
import dev.midge.host.safety.Supervisor;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Sticks;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sensors to navigator to brain to guard. Its outputs depend on the config and the inputs alone, and a step allocates nothing. */
public final class Controller {
    /** A sample with a larger number in it, or with NaN, is no measurement. */
    private static final float LARGEST_READING = 1e12f;

    private final Vehicle vehicle;
    private final boolean current;
    private final Architecture brain;
    private final Signal[][] sensorSignals;
    private final StatusSignals status;
    private final Signal[] wishes;
    private final @Nullable Navigator navigator;
    private final int missionSensor;
    private final int sticksSensor;
    private final int flightSensor;
    private final boolean underAutopilot;
    private final Monitor monitor;
    private final Supervisor supervisor;
    private final ManualControl pilot;
    private final OutputLimiter guard;
    private final OutputMonitor outputMonitor;
    private final Explanation explanation;

    /** The brain's own faults in the tick before. */
    private final long[] brainFaults;

    private final ByteBuffer startingState;

    /** A disarmed controller, on plain kernels until {@link #warmUp}. */
    public Controller(Vehicle vehicle) {
        this.vehicle = vehicle;
        current = vehicle.rules() == Rules.CURRENT;
        brain = vehicle.blueprint().build(vehicle.stepNanos(), vehicle.seed());
        List<Sensor> sensors = vehicle.sensors();
        sensorSignals = sensors.stream()
                .map(sensor -> sensor.ports().stream()
                        .map(port -> brain.signal(sensor.name() + "." + port.name()))
                        .toArray(Signal[]::new))
                .toArray(Signal[][]::new);
        status = new StatusSignals(vehicle, brain);
        wishes = vehicle.outputs().stream()
                .map(output -> brain.signal(output.from()))
                .toArray(Signal[]::new);
        missionSensor = vehicle.indexOf(SensorType.MISSION).orElse(-1);
        sticksSensor = vehicle.indexOf(Sticks.TYPE).orElse(-1);
        flightSensor = vehicle.indexOf(SensorType.FLIGHT).orElse(-1);
        underAutopilot = vehicle.settings().find(Vehicle.AUTOPILOT).isPresent();
        navigator = missionSensor < 0 ? null : new Navigator(sensors, sensorSignals, brain);

        // The keyframes of log format 1 fit only a state without what was added since.
        State added = current ? brain.state() : new State();
        monitor = new Monitor(sensors, vehicle.stepNanos(), vehicle.rules(), brain.state(), added);
        supervisor = new Supervisor(vehicle.failsafes(), brain.state(), added);
        guard = new OutputLimiter(vehicle.outputs(), vehicle.stepNanos(), brain.state());
        pilot = new ManualControl(
                new StickMixer(vehicle.outputs(), !underAutopilot),
                sticksSensor >= 0,
                sticksSensor >= 0 && sensors.get(sticksSensor).implied(),
                wishes.length,
                vehicle.stepNanos(),
                added);
        outputMonitor = new OutputMonitor(vehicle.outputs(), underAutopilot, vehicle.effects(), brain, added);
        explanation = new Explanation(
                sensors,
                sensor -> vehicle.viaAutopilot(sensor.name()),
                vehicle.outputs(),
                vehicle.effects(),
                brain.elements().stream().map(Block::name).toList());
        brainFaults = brain.state().keep(new long[1]);
        startingState = brain.state().snapshot();
    }

    /** Chooses the kernels, and runs on made-up inputs until nothing allocates. It leaves the state as it was. */
    public void warmUp(KernelChoice kernels, Consumer<String> notes) {
        MadeUpInputs script = new MadeUpInputs(vehicle);
        Outputs discarded = new Outputs(vehicle);
        brain.warmUp(kernels, () -> step(script.next(), discarded), notes);
    }

    /** One tick. */
    public void step(Inputs inputs, Outputs outputs) {
        if (inputs.order() == Order.DISARM && brainFaults[0] != 0) {
            // NaN never leaves a field by itself.
            brain.state().restore(startingState.position(0));
        }
        FaultReport report = outputs.report();
        sense(inputs, report);
        decide(inputs.order(), report);
        status.update(supervisor, flightSensor < 0 || steering(), guard, report);

        int sensed = report.faults();
        think(outputs.commands(), report);
        brainFaults[0] = report.faults() & ~sensed;
        if (current) {
            outputMonitor.check(steering() && !landed(), guard, report);
        }
        if (navigator != null) {
            navigator.heed(report.faults());
        }

        supervisor.react(report, pilot, inputs.timeNanos());
        outputs.mode = supervisor.mode();
        pilot.apply(outputs.mode, outputs.commands());
        if (Fault.LOOP_STALL.among(sensed)) {
            guard.restart();
        }
        guard.apply(outputs.mode, outputs.commands());
        pilot.passed(outputs.mode, outputs.commands());
    }

    /** Hands the inputs and the navigator's leg to the brain without stepping it, and finds the faults that they show. */
    public void sense(Inputs inputs, FaultReport report) {
        for (int i = 0; i < inputs.changes(); i++) {
            brain.setParameter(inputs.changedParameter(i), inputs.changedValue(i));
        }
        monitor.checkLoop(inputs.skippedSlots(), inputs.alarms(), report);
        for (int i = 0; i < sensorSignals.length; i++) {
            if (i != missionSensor) {
                take(i, inputs, report);
            }
        }
        if (navigator != null) {
            if (!legGiven(inputs)) {
                Navigator.Role role = !supervisor.mode().moving()
                        ? Navigator.Role.DISARMED
                        : !status.armed()
                                ? Navigator.Role.BY_HAND
                                : steering() ? Navigator.Role.STEERING : Navigator.Role.HELD;
                navigator.step(inputs.startsMission(), role, task(), inputs.timeNanos(), report);
            }
            take(missionSensor, inputs, report);
        }
    }

    private void take(int sensor, Inputs inputs, FaultReport report) {
        Sample sample = sample(inputs, sensor);
        Signal[] signals = sensorSignals[sensor];
        boolean changed = false;
        if (sample.validNanos() != signals[0].stampNanos()
                && (!current || signals[0].shape().rank() > 1 || measured(sample))) {
            int start = 0;
            for (Signal signal : signals) {
                int length = signal.values().length;
                changed |= !Arrays.equals(sample.values(), start, start + length, signal.values(), 0, length);
                System.arraycopy(sample.values(), start, signal.values(), 0, length);
                start += length;
            }
            signals[0].stamp(sample.validNanos());
        }
        monitor.checkSensor(sensor, signals, changed, inputs.timeNanos(), report);
    }

    /** Nonsense counts as no sample: its sensor goes stale and is named, and the brain stays sound. */
    private static boolean measured(Sample sample) {
        boolean sound = true;
        for (float value : sample.values()) {
            sound &= Math.abs(value) < LARGEST_READING;
        }
        return sound;
    }

    /** Lets the pilot and the order choose the mode. The brain's faults of the last tick stand in the way of arming too. */
    private void decide(Order order, FaultReport report) {
        if (sticksSensor >= 0) {
            pilot.take(sensorSignals[sticksSensor], report.healthy(sticksSensor));
            supervisor.choose(order, pilot);
            pilot.check(sticksSensor, supervisor, report);
        }
        report.add((int) brainFaults[0]);
        supervisor.obey(order, report);
        report.remove((int) brainFaults[0]);
        pilot.checkDeadMan(supervisor, report);
    }

    /** Whether the brain's wishes reach the motors. Under an autopilot, only a {@code flight} sensor can say so. */
    private boolean steering() {
        return supervisor.mode() == Mode.ARMED
                && (flightSensor < 0 ? !underAutopilot : sensorSignals[flightSensor][0].get() != 0);
    }

    /** Whether a mission, a return or a landing has come to its end on the ground. */
    public boolean landed() {
        return missionSensor >= 0 && sensorSignals[missionSensor][Leg.LANDED].get() != 0;
    }

    /** A sensor's sample in this tick. That of the mission sensor is the navigator's leg. */
    public Sample sample(Inputs inputs, int sensor) {
        return navigator != null && sensor == missionSensor && !legGiven(inputs)
                ? navigator.leg()
                : inputs.sample(sensor);
    }

    /** A warm-up, and a replay that cannot follow the navigator, give the legs as inputs. */
    private boolean legGiven(Inputs inputs) {
        return inputs.sample(missionSensor).validNanos() != Signal.NEVER;
    }

    private void think(float[] commands, FaultReport report) {
        try {
            brain.step();
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            report.blame(Fault.BRAIN_EXCEPTION, brain.elementReached());
            return;
        }
        int broken = brain.firstNonFinite();
        boolean finite = broken < 0;
        for (int i = 0; i < commands.length; i++) {
            commands[i] = wishes[i].get();
            finite &= Float.isFinite(commands[i]);
        }
        if (!finite) {
            report.blame(Fault.NON_FINITE, broken);
        }
    }

    /** Takes a saved state, and puts the samples that were held then back into {@code inputs}. */
    public void restore(ByteBuffer state, Inputs inputs) {
        brain.state().restore(state);
        for (int i = 0; i < sensorSignals.length; i++) {
            int start = 0;
            for (Signal signal : sensorSignals[i]) {
                System.arraycopy(signal.values(), 0, inputs.sample(i).values(), start, signal.values().length);
                start += signal.values().length;
            }
            inputs.sample(i).stamp(sensorSignals[i][0].stampNanos());
        }
    }

    /** What puts its faults into words. */
    public Explanation explanation() {
        return explanation;
    }

    /** See {@link Supervisor#task}. */
    public Action task() {
        return supervisor.task();
    }

    /** What decides the mode. */
    public Supervisor supervisor() {
        return supervisor;
    }

    /** The sticks' way to the outputs. */
    public ManualControl pilot() {
        return pilot;
    }

    /** The navigator, where the vehicle has a mission sensor. */
    public Optional<Navigator> navigator() {
        return Optional.ofNullable(navigator);
    }

    /** The config. */
    public Vehicle vehicle() {
        return vehicle;
    }

    /** The brain. Its state also holds the monitors', the supervisor's and the guard's. */
    public Architecture brain() {
        return brain;
    }
}
