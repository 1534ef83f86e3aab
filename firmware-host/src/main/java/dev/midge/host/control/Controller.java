package dev.midge.host.control;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.signal.Signal;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Guard;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Supervisor;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Sensors to brain to guard. Its outputs depend on the config and the inputs alone, and a step allocates nothing. */
public final class Controller {
    /** So many of the last 64 ticks must follow a missed slot to make a fault. One long stall counts once. */
    private static final int LATE_TICKS_FOR_FAULT = 16;

    private final Vehicle vehicle;
    private final Architecture brain;
    private final Signal[][] sensorSignals;
    private final long[] maxAgesNanos;
    private final Signal armed;
    private final Signal[] wishes;
    private final Supervisor supervisor;
    private final Guard guard;

    /** One bit for each of the last 64 ticks: whether it followed a missed slot. */
    private final long[] lateTicks;

    private final int[] culprits = new int[Fault.ALL.size()];

    /** A disarmed controller, on plain kernels until {@link #warmUp}. */
    public Controller(Vehicle vehicle) {
        this.vehicle = vehicle;
        brain = vehicle.blueprint().build(vehicle.stepNanos(), vehicle.seed());
        sensorSignals = vehicle.sensors().stream()
                .map(sensor -> sensor.ports().stream()
                        .map(port -> brain.signal(sensor.name() + "." + port.name()))
                        .toArray(Signal[]::new))
                .toArray(Signal[][]::new);
        maxAgesNanos = vehicle.sensors().stream().mapToLong(Sensor::maxAgeNanos).toArray();
        armed = brain.signal(Vehicle.STATUS);
        wishes = vehicle.outputs().stream()
                .map(output -> brain.signal(output.from()))
                .toArray(Signal[]::new);
        supervisor = new Supervisor(brain.state());
        guard = new Guard(vehicle.outputs(), vehicle.stepNanos(), brain.state());
        lateTicks = brain.state().keep(new long[1]);
    }

    /** Chooses the kernels, and runs on made-up inputs until nothing allocates. It leaves the state as it was. */
    public void warmUp(KernelChoice kernels, Consumer<String> notes) {
        MadeUpInputs script = new MadeUpInputs(vehicle);
        Outputs discarded = new Outputs(vehicle);
        brain.warmUp(kernels, () -> step(script.next(), discarded), notes);
    }

    /** One tick. */
    public void step(Inputs inputs, Outputs outputs) {
        int faults = sense(inputs);
        supervisor.obey(inputs.order(), faults);
        armed.set(supervisor.mode() == Mode.ARMED || supervisor.mode() == Mode.FAILSAFE ? 1 : 0);
        faults |= think(outputs.commands());
        supervisor.react(faults, inputs.timeNanos());
        guard.apply(supervisor.mode(), outputs.commands());
        outputs.mode = supervisor.mode();
        outputs.faults = faults;
        System.arraycopy(culprits, 0, outputs.culprits, 0, culprits.length);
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

    /** Hands the inputs to the brain without stepping it, and returns the faults that they show. */
    public int sense(Inputs inputs) {
        for (int i = 0; i < inputs.changes(); i++) {
            brain.setParameter(inputs.changedParameter(i), inputs.changedValue(i));
        }
        lateTicks[0] = lateTicks[0] << 1 | (inputs.skippedSlots() > 0 ? 1 : 0);
        int faults = Long.bitCount(lateTicks[0]) >= LATE_TICKS_FOR_FAULT ? Fault.OVERRUNS.bit() : 0;
        Arrays.fill(culprits, 0);
        for (int i = 0; i < sensorSignals.length; i++) {
            Sample sample = inputs.sample(i);
            Signal[] signals = sensorSignals[i];
            if (sample.validNanos() != signals[0].stampNanos()) {
                int start = 0;
                for (Signal signal : signals) {
                    System.arraycopy(sample.values(), start, signal.values(), 0, signal.values().length);
                    start += signal.values().length;
                }
                signals[0].stamp(sample.validNanos());
            }
            if (sample.validNanos() < inputs.timeNanos() - maxAgesNanos[i]) {
                faults |= Fault.STALE_SENSOR.bit();
                culprits[Fault.STALE_SENSOR.ordinal()] |= 1 << i;
            }
        }
        return faults;
    }

    private int think(float[] commands) {
        try {
            brain.step();
        } catch (RuntimeException e) {
            return Fault.BRAIN_EXCEPTION.bit();
        }
        int faults = 0;
        for (int i = 0; i < commands.length; i++) {
            commands[i] = wishes[i].get();
            faults |= Float.isFinite(commands[i]) ? 0 : Fault.NON_FINITE.bit();
        }
        return faults;
    }

    /** The config. */
    public Vehicle vehicle() {
        return vehicle;
    }

    /** The brain. Its state also holds the supervisor's and the guard's. */
    public Architecture brain() {
        return brain;
    }
}
