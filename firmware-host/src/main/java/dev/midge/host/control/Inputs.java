package dev.midge.host.control;

import dev.midge.dft.engine.Architecture;
import dev.midge.host.command.Order;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleBatch;

/** All that can change a tick's outputs. A sample stays until a newer one replaces it. */
public final class Inputs {
    /** How many parameters one tick can change. */
    public static final int MOST_CHANGES = 16;

    private final Sample[] samples;
    private final SampleBatch[] batches;
    private final SampleBatch.Merge[] merges;
    private final int[] changedParameters = new int[MOST_CHANGES];
    private final float[] changedValues = new float[MOST_CHANGES];
    private int changes;
    private long tick;
    private long timeNanos;
    private int skippedSlots;
    private int alarms;
    private Order order = Order.NONE;
    private boolean newMission;
    private boolean autopilotLanded;

    /** With a sample for each of a vehicle's sensors. */
    public Inputs(Vehicle vehicle) {
        samples = vehicle.sensors().stream()
                .map(sensor -> new Sample(sensor.length()))
                .toArray(Sample[]::new);
        batches = vehicle.sensors().stream()
                .map(sensor -> new SampleBatch(sensor.length(), SampleBatch.capacity(sensor.length())))
                .toArray(SampleBatch[]::new);
        merges = vehicle.sensors().stream().map(sensor -> sensor.type().merge()).toArray(SampleBatch.Merge[]::new);
    }

    /** Starts a tick, with no order, alarm or parameter change. */
    public void begin(long newTick, long newTimeNanos, int newSkippedSlots) {
        tick = newTick;
        timeNanos = newTimeNanos;
        skippedSlots = newSkippedSlots;
        order = Order.NONE;
        changes = 0;
        alarms = 0;
        newMission = false;
        for (SampleBatch batch : batches) {
            batch.clear();
        }
    }

    /** Adds a sample that a sensor has delivered since the last tick. */
    public void add(int sensor, Sample measured) {
        batches[sensor].add(measured);
        batches[sensor].merge(merges[sensor], samples[sensor]);
    }

    /** The samples that were added in this tick. */
    public SampleBatch batch(int sensor) {
        return batches[sensor];
    }

    /** Makes the navigator start the mission that it was last offered. */
    public void startMission() {
        newMission = true;
    }

    /** Whether that happens in this tick. */
    public boolean startsMission() {
        return newMission;
    }

    /** Adds faults that only the world can see; see {@link Fault#ALARMS}. */
    public void alarm(int faults) {
        alarms |= faults;
    }

    /** The faults that the world has reported in this tick. */
    public int alarms() {
        return alarms;
    }

    /** Notes whether the autopilot has landed and disarmed. That changes no output. */
    public void autopilotLanded(boolean landed) {
        autopilotLanded = landed;
    }

    /** What was last noted. */
    public boolean autopilotLanded() {
        return autopilotLanded;
    }

    /** How many ticks came before this one. */
    public long tick() {
        return tick;
    }

    /** The time of this tick's slot. */
    public long timeNanos() {
        return timeNanos;
    }

    /** How many slots were missed just before this one. */
    public int skippedSlots() {
        return skippedSlots;
    }

    /** What the brain gets of a sensor, in the vehicle's order: its latest batch, merged. */
    public Sample sample(int sensor) {
        return samples[sensor];
    }

    /** The operator's order in this tick. */
    public Order order() {
        return order;
    }

    /** Gives an order. */
    public void order(Order newOrder) {
        order = newOrder;
    }

    /** Asks for a change to one of the brain's parameters. Returns false where this tick can take no more. */
    public boolean change(int parameter, float value) {
        if (changes == MOST_CHANGES) {
            return false;
        }
        changedParameters[changes] = parameter;
        changedValues[changes++] = value;
        return true;
    }

    /** The number of parameter changes in this tick. */
    public int changes() {
        return changes;
    }

    /** The parameter of a change, as an index of {@link Architecture#parameters}. */
    public int changedParameter(int change) {
        return changedParameters[change];
    }

    /** The new value of a change. */
    public float changedValue(int change) {
        return changedValues[change];
    }
}
