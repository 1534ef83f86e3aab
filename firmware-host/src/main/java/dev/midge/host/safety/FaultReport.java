package dev.midge.host.safety;

/** The faults of one tick, with what was measured and who is to blame. */
public final class FaultReport {
    int faults;
    int element = -1;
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
    }

    /** The faults that are present, as bits of {@link Fault}. */
    public int faults() {
        return faults;
    }

    /** The faults that one sensor is to blame for. */
    public int faultsOf(int sensor) {
        return sensorFaults[sensor];
    }

    /** The index of the element that is to blame for a fault, or -1 where none is. */
    public int element(Fault fault) {
        return fault == Fault.NON_FINITE || fault == Fault.BRAIN_EXCEPTION ? element : -1;
    }

    /** Adds a set of faults. */
    public void add(int more) {
        faults |= more;
    }

    /** Adds a fault of the brain. */
    public void blame(Fault fault, int blamed) {
        faults |= fault.bit();
        element = blamed;
    }

    /** Copies another tick's findings. */
    public void set(FaultReport other) {
        faults = other.faults;
        element = other.element;
        lateTicks = other.lateTicks;
        System.arraycopy(other.sensorFaults, 0, sensorFaults, 0, sensorFaults.length);
        System.arraycopy(other.agesNanos, 0, agesNanos, 0, agesNanos.length);
        System.arraycopy(other.unchangedNanos, 0, unchangedNanos, 0, unchangedNanos.length);
        System.arraycopy(other.readings, 0, readings, 0, readings.length);
    }
}
