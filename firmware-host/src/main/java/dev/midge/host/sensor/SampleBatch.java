package dev.midge.host.sensor;

import java.util.stream.Stream;

/** The samples that one sensor delivered between two ticks, oldest first. */
public final class SampleBatch {
    /** What the brain gets of several samples. */
    public enum Merge {
        /** For a state, such as a position. */
        NEWEST,
        /** For rates, whose sum over time must stay right. */
        MEAN,
        /** For a switch, whose shortest press must count. */
        LARGEST
    }

    private static final int MOST = 64;

    private final Sample[] samples;
    private int count;

    /** For so many samples of this many values. */
    public SampleBatch(int length, int capacity) {
        samples = Stream.generate(() -> new Sample(length)).limit(capacity).toArray(Sample[]::new);
    }

    /** How many samples of a length a tick takes. Of pictures it takes one, since a step can look at no more. */
    public static int capacity(int length) {
        return length > MOST ? 1 : MOST;
    }

    /** Copies a sample in. Where the batch is full, it takes the newest one's place. */
    public void add(Sample sample) {
        count = Math.min(samples.length, count + 1);
        samples[count - 1].set(sample);
    }

    /** Empties it. */
    public void clear() {
        count = 0;
    }

    /** How many samples it holds. */
    public int count() {
        return count;
    }

    /** One of them. */
    public Sample get(int index) {
        return samples[index];
    }

    /** Makes one sample of all that it holds, with the time of the newest. */
    public void merge(Merge rule, Sample into) {
        into.set(samples[count - 1]);
        float[] merged = into.values();
        for (int i = 0; rule != Merge.NEWEST && i < merged.length; i++) {
            for (int older = 0; older < count - 1; older++) {
                float value = samples[older].values()[i];
                merged[i] = rule == Merge.MEAN ? merged[i] + value : Math.max(merged[i], value);
            }
            merged[i] /= rule == Merge.MEAN ? count : 1;
        }
    }
}
