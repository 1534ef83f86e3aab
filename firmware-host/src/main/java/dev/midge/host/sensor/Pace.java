package dev.midge.host.sensor;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Holds a simulation to the clock, at a speed that another thread can change or pause. It changes no result. */
public final class Pace implements LongConsumer {
    /** The speeds that it takes, as multiples of real time. */
    public static final double SLOWEST = 0.01, FASTEST = 1000;

    private static final long LOOK_NANOS = 5_000_000;
    /** After falling further behind than this, it does not try to catch up. */
    private static final long MOST_BEHIND_NANOS = 200_000_000;

    private final Clock wall = Clock.monotonic();
    private final AtomicInteger steps = new AtomicInteger();
    private volatile double speed;
    private volatile boolean paused;
    private volatile boolean released;
    private long lastNanos;
    private long dueNanos;

    /** At a multiple of real time. */
    public Pace(double speed) {
        this.speed = speed;
    }

    /** A multiple of real time. */
    public double speed() {
        return speed;
    }

    /** Changes that. */
    public void speed(double multiple) {
        speed = multiple >= SLOWEST ? Math.min(FASTEST, multiple) : SLOWEST;
    }

    /** Whether it stands still. */
    public boolean paused() {
        return paused;
    }

    /** Stands still, or goes on. */
    public void pause(boolean on) {
        steps.set(0);
        paused = on;
    }

    /** While paused, lets one more tick pass. */
    public void step() {
        steps.incrementAndGet();
    }

    /** Never waits again, so that the loop can end. */
    public void release() {
        released = true;
    }

    @Override
    public void accept(long nanos) {
        while (paused && !released && steps.get() <= 0) {
            LockSupport.parkNanos(LOOK_NANOS);
        }
        if (paused) {
            steps.decrementAndGet();
        }
        dueNanos = Math.max(wall.nanos() - MOST_BEHIND_NANOS, dueNanos + (long) ((nanos - lastNanos) / speed));
        lastNanos = nanos;
        if (paused || released) {
            dueNanos = wall.nanos();
        }
        wall.sleepUntil(dueNanos);
    }
}
