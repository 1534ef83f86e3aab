package dev.midge.host.control;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/** The overrun meter: how late the ticks were, how long they took, and how many slots were missed. */
public final class LoopMeter implements TickListener {
    private static final long LONGEST_NANOS = 100_000_000_000L;

    private final Histogram late = new Histogram(LONGEST_NANOS, 2);
    private final Histogram busy = new Histogram(LONGEST_NANOS, 2);
    private long skippedSlots;

    /** An empty meter. */
    public LoopMeter() {}

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        add(inputs.skippedSlots(), lateNanos, busyNanos);
    }

    /** Counts one tick. */
    public void add(int skipped, long lateNanos, long busyNanos) {
        skippedSlots += skipped;
        late.recordValue(Math.max(0, Math.min(LONGEST_NANOS, lateNanos)));
        busy.recordValue(Math.max(0, Math.min(LONGEST_NANOS, busyNanos)));
    }

    /** The number of ticks. */
    public long ticks() {
        return late.getTotalCount();
    }

    /** The number of slots in which no tick ran. */
    public long skippedSlots() {
        return skippedSlots;
    }

    /** A percentile of the time from a slot's start to its tick. */
    public double lateMicros(double percentile) {
        return late.getValueAtPercentile(percentile) / 1e3;
    }

    /** A percentile of the time from a tick's start to its outputs. */
    public double busyMicros(double percentile) {
        return busy.getValueAtPercentile(percentile) / 1e3;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d ticks, %d slots missed; median / p99 / worst: late %.0f / %.0f / %.0f us, busy %.0f / %.0f / %.0f us",
                ticks(),
                skippedSlots,
                lateMicros(50),
                lateMicros(99),
                lateMicros(100),
                busyMicros(50),
                busyMicros(99),
                busyMicros(100));
    }
}
