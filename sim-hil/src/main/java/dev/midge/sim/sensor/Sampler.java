package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import java.util.Arrays;

/** Reads a twin at its rate, and delivers each sample after its latency. The first arrives at once. */
public final class Sampler {
    private static final Param<Double> RATE = Param.number(
                    "rate", "0.1Hz", "1000Hz", "Samples a second; at most one a tick.")
            .orElse("25Hz");
    private static final Param<Long> LATENCY = Param.nanos(
                    "latency", "0", "2s", "The time from a measurement to its delivery.")
            .orElse("40ms");

    /** The keys that all twins share. */
    static final Schema SCHEMA = new Schema("twin", "", RATE, LATENCY);

    private final Twin twin;
    private final long periodNanos;
    private final long latencyNanos;
    private final Sample[] underWay;
    private long measured;
    private long delivered;
    private long dueNanos;

    /** For a twin and its settings. */
    public Sampler(Twin twin, Settings settings, Sensor sensor) {
        this.twin = twin;
        periodNanos = Math.round(1e9 / settings.get(RATE));
        latencyNanos = settings.get(LATENCY);
        underWay = new Sample[(int) (latencyNanos / periodNanos) + 3];
        Arrays.setAll(underWay, i -> new Sample(sensor.length()));
    }

    /** Measures if it is time to, and brings {@code newest} up to date. */
    public void update(long nowNanos, Sample newest) {
        if (nowNanos >= dueNanos) {
            Sample sample = underWay[(int) (measured++ % underWay.length)];
            twin.measure(sample.values());
            sample.stamp(nowNanos);
            dueNanos = (nowNanos / periodNanos + 1) * periodNanos;
        }
        while (delivered < measured) {
            Sample oldest = underWay[(int) (delivered % underWay.length)];
            if (delivered > 0 && oldest.validNanos() + latencyNanos > nowNanos) {
                return;
            }
            newest.set(oldest);
            delivered++;
        }
    }
}
