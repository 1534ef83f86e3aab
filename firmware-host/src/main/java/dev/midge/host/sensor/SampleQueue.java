package dev.midge.host.sensor;

import java.util.stream.Stream;

/** Carries every sample from a device's thread to the loop. Neither side waits or allocates. */
public final class SampleQueue {
    private final Sample[] slots;
    private final long latencyNanos;
    private volatile long written;
    private volatile long read;

    /** For a device whose samples have so many values, and arrive so long after they were measured. */
    public SampleQueue(int length, long latencyNanos) {
        this.latencyNanos = latencyNanos;
        slots = Stream.generate(() -> new Sample(length))
                .limit(SampleBatch.capacity(length) + 4)
                .toArray(Sample[]::new);
    }

    /** The sample for the device to fill. */
    public Sample draft() {
        return slots[(int) (written % slots.length)];
    }

    /** Stamps the draft with the time of its measurement, and queues it. Only a loop that stands still loses it. */
    public void publish(long arrivalNanos) {
        long next = written + 1;
        if (next - read < slots.length) {
            draft().stamp(arrivalNanos - latencyNanos);
            written = next;
        }
    }

    /** Copies out the newest sample, if there is one, and drops those before it. */
    public void pollNewest(Sample into) {
        long newest = Math.max(read, written - 1);
        read = newest;
        poll(into);
    }

    /** Copies out the oldest sample. Returns false where there is none. */
    public boolean poll(Sample into) {
        long next = read;
        if (next == written) {
            return false;
        }
        into.set(slots[(int) (next % slots.length)]);
        read = next + 1;
        return true;
    }
}
