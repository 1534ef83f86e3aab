package dev.midge.sim;

import dev.midge.dft.config.Settings;
import dev.midge.host.control.Inputs;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleBatch;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.sensor.SensorModel;
import dev.midge.sim.sensor.SensorModelType;
import java.util.Arrays;
import java.util.List;

/** Reads a model at its rate, applies any faults, and delivers each sample after its latency. The first arrives at once. */
final class Sampler {

    private final SensorModel model;
    private final Injection[] faults;
    private final boolean camera;
    private final int erring;
    private final boolean betweenTicks;
    private final long periodNanos;
    private final long latencyNanos;
    private final Sample[] underWay;
    private long measured;
    private long delivered;
    private long dueNanos;

    /** For a model, its settings and its faults. */
    Sampler(SensorModel model, Settings settings, Sensor sensor, List<Injection> faults) {
        this.model = model;
        this.faults = faults.toArray(Injection[]::new);
        camera = sensor.frameSize().isPresent();
        // A receiver is wrong about where it is, and not about where its origin is.
        erring = sensor.type().equals(SensorType.GPS) ? Gps.VELOCITY_NORTH : sensor.length();
        betweenTicks = sensor.type().merge() == SampleBatch.Merge.MEAN;
        periodNanos = Math.round(1e9 / settings.get(SensorModelType.RATE));
        latencyNanos = settings.get(SensorModelType.LATENCY);
        long longest = latencyNanos + (faults.isEmpty() ? 0 : Injection.LONGEST_DELAY_NANOS);
        underWay = new Sample[(int) (longest / periodNanos) + 4];
        Arrays.setAll(underWay, i -> new Sample(sensor.length()));
    }

    /** Whether a sample from between two ticks would change what the brain gets. */
    boolean betweenTicks() {
        return betweenTicks;
    }

    /** Measures if it is time to, and adds what has arrived to the inputs. */
    void update(long nowNanos, Inputs inputs, int sensor) {
        if (nowNanos >= dueNanos && Injection.active(faults, Injection.Kind.OFF, nowNanos) == null) {
            measure(nowNanos);
            dueNanos = (nowNanos / periodNanos + 1) * periodNanos;
        }
        Injection late = Injection.active(faults, Injection.Kind.LATE, nowNanos);
        long delay = latencyNanos + (late == null ? 0 : late.delayNanos());
        while (delivered < measured && (delivered == 0 || slot(delivered).validNanos() + delay <= nowNanos)) {
            inputs.add(sensor, slot(delivered++));
        }
    }

    private void measure(long nowNanos) {
        Sample sample = slot(measured);
        float[] values = sample.values();
        model.measure(nowNanos, values);
        Injection wrong = Injection.active(faults, Injection.Kind.WRONG, nowNanos);
        for (int i = 0; wrong != null && i < erring; i++) {
            values[i] = camera
                    ? Sample.grey(Math.max(0, Math.min(255, Math.round(255 * (values[i] + wrong.amount())))))
                    : values[i] + wrong.amount();
        }
        if (measured > 0 && Injection.active(faults, Injection.Kind.STUCK, nowNanos) != null) {
            sample.set(slot(measured - 1));
        }
        sample.stamp(nowNanos);
        measured++;
    }

    private Sample slot(long number) {
        return underWay[(int) (number % underWay.length)];
    }
}
