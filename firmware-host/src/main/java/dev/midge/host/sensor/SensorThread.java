package dev.midge.host.sensor;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps one sensor's samples coming: a device that fails, or hangs, is closed and opened again. */
public final class SensorThread implements AutoCloseable {
    private static final long RETRY_NANOS = 100_000_000;
    private static final long LONGEST_RETRY_NANOS = 2_000_000_000;

    /** A camera on a Pi Zero takes some seconds to start. */
    private static final long HUNG_NANOS = 8_000_000_000L;

    private final Sensor sensor;
    private final SensorReader.Opener opener;
    private final SampleQueue queue;
    private volatile @Nullable SensorReader reader;
    private volatile @Nullable RuntimeException fatal;
    private volatile String trouble = "";
    private volatile boolean ended;
    private volatile long waitingSinceNanos = Long.MAX_VALUE;
    private long retryNanos;

    /** Opens the device, and refuses one that is not there. */
    public SensorThread(Sensor sensor, long latencyNanos, SensorReader.Opener opener) {
        this.sensor = sensor;
        this.opener = opener;
        queue = new SampleQueue(sensor.length(), latencyNanos);
        try {
            reader = opener.open();
        } catch (IOException e) {
            throw sensor.settings().problem("cannot be reached: " + BadInputException.reason(e));
        }
    }

    /** Starts the thread that pumps. */
    public void start(Clock clock) {
        Threads.start("midge-sensor-" + sensor.name(), () -> {
            while (!ended) {
                pump(clock);
            }
            drop();
        });
    }

    /** Waits for one sample on the calling thread; after a failure, waits a little instead. */
    public void pump(Clock clock) {
        SensorReader current = reader;
        try {
            if (current == null) {
                current = opener.open();
                reader = current;
            }
            waitingSinceNanos = current instanceof VideoReader ? Long.MAX_VALUE : clock.nanos();
            if (!current.pump(queue, clock)) {
                ended = true;
            }
            report("");
            retryNanos = 0;
        } catch (IOException | RuntimeException e) {
            if (current instanceof VideoReader && e instanceof RuntimeException refusal) {
                fatal = ended ? null : refusal;
                ended = true;
                return;
            }
            report(e instanceof IOException io ? BadInputException.reason(io) : String.valueOf(e.getMessage()));
            drop();
            clock.sleepUntil(clock.nanos() + retryNanos);
            retryNanos = Math.min(LONGEST_RETRY_NANOS, Math.max(RETRY_NANOS, 2 * retryNanos));
        }
    }

    private void report(String now) {
        if (!now.equals(trouble) && !ended) {
            Logger.warn("{}: {}", sensor.name(), now.isEmpty() ? "it works again" : now);
        }
        trouble = now;
    }

    /** From another thread: closes a device that has hung, which makes the pump open it again. */
    public void unstick(long nowNanos) {
        if (waitingSinceNanos < nowNanos - HUNG_NANOS) {
            drop();
        }
    }

    /** Copies out the oldest sample that has not been taken. Returns false where there is none. */
    public boolean poll(Sample into) {
        return queue.poll(into);
    }

    /** Whether a recording has ended. It throws if that ended badly. */
    public boolean ended() {
        boolean over = ended;
        RuntimeException refusal = fatal;
        if (refusal != null) {
            throw refusal;
        }
        return over;
    }

    /** Why it is not delivering, or "" while it is. */
    public String trouble() {
        return trouble;
    }

    /** The sensor's name. */
    public String name() {
        return sensor.name();
    }

    private void drop() {
        SensorReader current = reader;
        reader = null;
        waitingSinceNanos = Long.MAX_VALUE;
        try {
            if (current != null) {
                current.close();
            }
        } catch (IOException e) {
            trouble = BadInputException.reason(e);
        }
    }

    @Override
    public void close() {
        ended = true;
        drop();
    }
}
