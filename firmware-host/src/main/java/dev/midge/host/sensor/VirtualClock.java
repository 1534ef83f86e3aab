package dev.midge.host.sensor;

import java.util.function.LongConsumer;

/** A clock that moves only when it is slept on, so that nothing is ever late. */
public final class VirtualClock implements Clock {
    private final LongConsumer pace;
    private volatile long now;

    /** Runs as fast as it can. */
    public VirtualClock() {
        this(nanos -> {});
    }

    /** Calls {@code pace} with each time before it moves there, which may hold it to a real clock. */
    public VirtualClock(LongConsumer pace) {
        this.pace = pace;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void sleepUntil(long nanos) {
        pace.accept(nanos);
        long later = Math.max(now, nanos);
        now = later;
    }
}
