package dev.midge.host.control;

import dev.midge.dft.engine.Architecture;
import dev.midge.host.command.Order;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Sample;

/** All that can change a tick's outputs. A sample stays until a newer one replaces it. */
public final class Inputs {
    /** How many parameters one tick can change. */
    public static final int MOST_CHANGES = 16;

    private final Sample[] samples;
    private final int[] changedParameters = new int[MOST_CHANGES];
    private final float[] changedValues = new float[MOST_CHANGES];
    private int changes;
    private long tick;
    private long timeNanos;
    private int skippedSlots;
    private int alarms;
    private Order order = Order.NONE;

    /** With a sample for each of a vehicle's sensors. */
    public Inputs(Vehicle vehicle) {
        samples = vehicle.sensors().stream()
                .map(sensor -> new Sample(sensor.length()))
                .toArray(Sample[]::new);
    }

    /** Starts a tick, with no order, alarm or parameter change. */
    public void begin(long newTick, long newTimeNanos, int newSkippedSlots) {
        tick = newTick;
        timeNanos = newTimeNanos;
        skippedSlots = newSkippedSlots;
        order = Order.NONE;
        changes = 0;
        alarms = 0;
    }

    /** Adds faults that only the world can see; see {@link Fault#ALARMS}. */
    public void alarm(int faults) {
        alarms |= faults;
    }

    /** The faults that the world has reported in this tick. */
    public int alarms() {
        return alarms;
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

    /** The newest sample of a sensor, in the vehicle's order. */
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
