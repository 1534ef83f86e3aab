package dev.midge.host.sensor;

import java.util.concurrent.atomic.AtomicInteger;

/** Hands the newest sample from one thread to one other. Three buffers take turns, so neither side waits or allocates. */
public final class LatestSample {
    private static final int UNREAD = 4;

    private final Sample[] buffers;
    private final AtomicInteger middle = new AtomicInteger(1);
    private int writing = 0;
    private int reading = 2;

    /** For samples of this many values. */
    public LatestSample(int length) {
        buffers = new Sample[] {new Sample(length), new Sample(length), new Sample(length)};
    }

    /** The buffer for the writer to fill. */
    public Sample draft() {
        return buffers[writing];
    }

    /** Offers the draft to the reader, in place of any sample that it has not taken. */
    public void publish(long validNanos) {
        draft().stamp(validNanos);
        writing = middle.getAndSet(writing | UNREAD) & ~UNREAD;
    }

    /** Copies the newest sample, if the reader has not had it yet. */
    public void take(Sample into) {
        if ((middle.get() & UNREAD) != 0) {
            reading = middle.getAndSet(reading) & ~UNREAD;
            into.set(buffers[reading]);
        }
    }
}
