package dev.midge.host.sensor;

import java.util.concurrent.locks.LockSupport;

/** Time, and waiting for it. */
public interface Clock {
    /** Nanoseconds since this clock was made. */
    long nanos();

    /** Returns at or after a time. */
    void sleepUntil(long nanos);

    /** The machine's monotonic clock. */
    static Clock monotonic() {
        long origin = System.nanoTime();
        return new Clock() {
            @Override
            public long nanos() {
                return System.nanoTime() - origin;
            }

            @Override
            public void sleepUntil(long nanos) {
                for (long left = nanos - nanos(); left > 0; left = nanos - nanos()) {
                    LockSupport.parkNanos(left);
                }
            }
        };
    }
}
