package dev.midge.host.sensor;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Keeps one sensor's samples coming: a device that fails, or hangs, is closed and opened again. */
public final class SensorThread implements AutoCloseable {
    private static final long RETRY_NANOS = 100_000_000;
    private static final long LONGEST_RETRY_NANOS = 2_000_000_000;

    /** A camera on a Pi Zero takes some seconds to start. */
    private static final long HUNG_NANOS = 8_000_000_000L;

    private final Sensor sensor;
    private final SensorReader.Opener opener;
    private final LatestSample slot;
    private volatile @Nullable SensorReader feed;
    private volatile @Nullable RuntimeException fatal;
    private volatile String trouble = "";
    private volatile boolean ended;
    private volatile long waitingSinceNanos = Long.MAX_VALUE;
    private long retryNanos;

    /** Opens the device, and refuses one that is not there. */
    public SensorThread(Sensor sensor, SensorReader.Opener opener) {
        this.sensor = sensor;
        this.opener = opener;
        slot = new LatestSample(sensor.length());
        try {
            feed = opener.open();
        } catch (IOException e) {
            throw sensor.settings().problem("cannot be reached: " + BadInputException.reason(e));
        }
    }

    /** Starts the thread that pumps. */
    public void start(Clock clock) {
        Thread thread = new Thread(
                () -> {
                    while (!ended) {
                        pump(clock);
                    }
                    drop();
                },
                "midge-sensor-" + sensor.name());
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for one sample on the calling thread; after a failure, waits a little instead. */
    public void pump(Clock clock) {
        SensorReader current = feed;
        try {
            if (current == null) {
                current = opener.open();
                feed = current;
            }
            waitingSinceNanos = current instanceof VideoReader ? Long.MAX_VALUE : clock.nanos();
            if (!current.pump(slot, clock)) {
                ended = true;
            }
            trouble = "";
            retryNanos = 0;
        } catch (IOException | RuntimeException e) {
            if (current instanceof VideoReader && e instanceof RuntimeException refusal) {
                fatal = ended ? null : refusal;
                ended = true;
                return;
            }
            trouble = e instanceof IOException io ? BadInputException.reason(io) : String.valueOf(e.getMessage());
            drop();
            clock.sleepUntil(clock.nanos() + retryNanos);
            retryNanos = Math.min(LONGEST_RETRY_NANOS, Math.max(RETRY_NANOS, 2 * retryNanos));
        }
    }

    /** From another thread: closes a device that has hung, which makes the pump open it again. */
    public void unstick(long nowNanos) {
        if (waitingSinceNanos < nowNanos - HUNG_NANOS) {
            drop();
        }
    }

    /** Brings a sample up to date. Returns false once a recording has ended, and throws if it ended badly. */
    public boolean take(Sample into) {
        boolean over = ended;
        RuntimeException refusal = fatal;
        if (refusal != null) {
            throw refusal;
        }
        slot.take(into);
        return !over;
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
        SensorReader current = feed;
        feed = null;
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
