package dev.midge.host.control;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.signal.Signal;
import dev.midge.host.command.Order;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Explanation;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.safety.Monitor;
import dev.midge.host.safety.OutputLimiter;
import dev.midge.host.safety.Supervisor;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SensorType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sensors to navigator to brain to guard. Its outputs depend on the config and the inputs alone, and a step allocates nothing. */
public final class Controller {
    private final Vehicle vehicle;
    private final Architecture brain;
    private final Signal[][] sensorSignals;
    private final Signal armed;
    private final Signal[] wishes;
    private final @Nullable Navigator navigator;
    private final int missionSensor;
    private final int gpsSensor;
    private final Monitor monitor;
    private final Supervisor supervisor;
    private final OutputLimiter guard;

    /** The brain's own faults in the tick before. */
    private final long[] brainFaults;

    private final ByteBuffer startingState;

    /** A disarmed controller, on plain kernels until {@link #warmUp}. */
    public Controller(Vehicle vehicle) {
        this.vehicle = vehicle;
        brain = vehicle.blueprint().build(vehicle.stepNanos(), vehicle.seed());
        sensorSignals = vehicle.sensors().stream()
                .map(sensor -> sensor.ports().stream()
                        .map(port -> brain.signal(sensor.name() + "." + port.name()))
                        .toArray(Signal[]::new))
                .toArray(Signal[][]::new);
        armed = brain.signal(Vehicle.STATUS);
        wishes = vehicle.outputs().stream()
                .map(output -> brain.signal(output.from()))
                .toArray(Signal[]::new);
        missionSensor = vehicle.indexOf(SensorType.MISSION).orElse(-1);
        gpsSensor = vehicle.indexOf(SensorType.GPS).orElse(-1);
        navigator = missionSensor < 0 ? null : new Navigator(vehicle.sensors().get(missionSensor), brain);
        monitor = new Monitor(vehicle.sensors(), vehicle.stepNanos(), brain.state());
        supervisor = new Supervisor(vehicle.failsafes(), brain.state());
        guard = new OutputLimiter(vehicle.outputs(), vehicle.stepNanos(), brain.state());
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
        int navigation = 0;
        if (navigator != null && !legGiven(inputs)) {
            navigation = navigator.step(
                    inputs.sample(gpsSensor), inputs.startsMission(), armed.get() != 0, task(), inputs.timeNanos());
        }
        if (inputs.order() == Order.DISARM && brainFaults[0] != 0) {
            // NaN never leaves a field by itself.
            brain.state().restore(startingState.position(0));
        }
        FaultReport report = outputs.report();
        sense(inputs, report);
        report.add(navigation);
        int sensed = report.faults();
        supervisor.obey(inputs.order(), sensed | (int) brainFaults[0]);
        armed.set(supervisor.mode().moving() ? 1 : 0);
        think(outputs.commands(), report);
        brainFaults[0] = report.faults() & ~sensed;
        supervisor.react(report.faults(), inputs.timeNanos());
        guard.apply(supervisor.mode(), outputs.commands());
        outputs.mode = supervisor.mode();
    }

    /** Hands the inputs to the brain without stepping it, and finds the faults that they show. */
    public void sense(Inputs inputs, FaultReport report) {
        for (int i = 0; i < inputs.changes(); i++) {
            brain.setParameter(inputs.changedParameter(i), inputs.changedValue(i));
        }
        monitor.checkLoop(inputs.skippedSlots(), inputs.alarms(), report);
        for (int i = 0; i < sensorSignals.length; i++) {
            Sample sample = sample(inputs, i);
            Signal[] signals = sensorSignals[i];
            boolean changed = false;
            if (sample.validNanos() != signals[0].stampNanos()) {
                int start = 0;
                for (Signal signal : signals) {
                    int length = signal.values().length;
                    changed |= !Arrays.equals(sample.values(), start, start + length, signal.values(), 0, length);
                    System.arraycopy(sample.values(), start, signal.values(), 0, length);
                    start += length;
                }
                signals[0].stamp(sample.validNanos());
            }
            monitor.checkSensor(i, sample, changed, inputs.timeNanos(), report);
        }
    }

    /** A sensor's sample as the brain gets it. That of the mission sensor is the navigator's leg. */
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

    /** The faults of some findings, in words. */
    public List<String> explain(FaultReport report) {
        return Explanation.of(
                report,
                vehicle.sensors(),
                brain.elements().stream().map(Block::name).toList());
    }

    /** See {@link Supervisor#task}. */
    public Action task() {
        return supervisor.task();
    }

    /** The navigator, where the vehicle has a mission sensor. */
    public Optional<Navigator> navigator() {
        return Optional.ofNullable(navigator);
    }

    /** The config. */
    public Vehicle vehicle() {
        return vehicle;
    }

    /** The brain. Its state also holds the monitor's, the supervisor's and the guard's. */
    public Architecture brain() {
        return brain;
    }
}
