package dev.midge.host.sensor;

import java.io.IOException;

/** Asks a driver for a reading at a steady rate. A chip that stays silent for too long has failed. */
public final class PollingReader implements SensorReader {
    private final int patienceSeconds;

    private final Driver driver;
    private final long periodNanos;

    /** With a period of 0, the driver does its own waiting. */
    public PollingReader(Driver driver, long periodNanos, int patienceSeconds) {
        this.patienceSeconds = patienceSeconds;
        this.driver = driver;
        this.periodNanos = periodNanos;
    }

    @Override
    public boolean pump(SampleQueue queue, Clock clock) throws IOException {
        long start = clock.nanos();
        do {
            if (clock.nanos() - start > patienceSeconds * 1_000_000_000L) {
                throw new IOException("it has sent no good reading for "
                        + (patienceSeconds == 1 ? "a second" : patienceSeconds + " s"));
            }
            if (periodNanos > 0) {
                clock.sleepUntil((clock.nanos() / periodNanos + 1) * periodNanos);
            }
        } while (!driver.read(queue.draft().values(), clock));
        queue.publish(clock.nanos());
        return true;
    }

    @Override
    public void close() throws IOException {
        driver.close();
    }
}
