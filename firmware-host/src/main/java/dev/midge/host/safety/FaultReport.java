package dev.midge.host.safety;

import java.util.Arrays;

/** The faults of one tick, with what was measured and who is to blame. */
public final class FaultReport {
    int faults;
    final int[] blamed = new int[Fault.ALL.size()];
    int lateTicks;
    final int[] sensorFaults;
    final long[] agesNanos;
    final long[] unchangedNanos;
    final float[] readings;

    /** For a vehicle with so many sensors. */
    public FaultReport(int sensors) {
        sensorFaults = new int[sensors];
        agesNanos = new long[sensors];
        unchangedNanos = new long[sensors];
        readings = new float[sensors];
        Arrays.fill(blamed, -1);
    }

    /** The faults that are present, as bits of {@link Fault}. */
    public int faults() {
        return faults;
    }

    /** The faults that one sensor is to blame for. */
    public int faultsOf(int sensor) {
        return sensorFaults[sensor];
    }

    /** Whether a sensor's samples can be used. */
    public boolean healthy(int sensor) {
        return (sensorFaults[sensor] & Fault.UNHEALTHY) == 0;
    }

    /** The index of the element, the output or the effect that is to blame for a fault, or -1 where none is. */
    public int blamed(Fault fault) {
        return blamed[fault.ordinal()];
    }

    /** Adds a set of faults. */
    public void add(int more) {
        faults |= more;
    }

    /** Adds a fault, with the index of its element, output or effect. */
    public void blame(Fault fault, int index) {
        faults |= fault.bit();
        blamed[fault.ordinal()] = index;
    }

    /** Takes faults out. */
    public void remove(int some) {
        faults &= ~some;
    }

    /** Copies another tick's findings. */
    public void set(FaultReport other) {
        faults = other.faults;
        System.arraycopy(other.blamed, 0, blamed, 0, blamed.length);
        lateTicks = other.lateTicks;
        System.arraycopy(other.sensorFaults, 0, sensorFaults, 0, sensorFaults.length);
        System.arraycopy(other.agesNanos, 0, agesNanos, 0, agesNanos.length);
        System.arraycopy(other.unchangedNanos, 0, unchangedNanos, 0, unchangedNanos.length);
        System.arraycopy(other.readings, 0, readings, 0, readings.length);
    }
}
