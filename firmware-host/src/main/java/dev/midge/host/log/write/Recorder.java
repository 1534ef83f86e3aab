package dev.midge.host.log.write;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.log.format.Disk;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Threads;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Records every tick. In the loop it only copies into a ring; whatever the disk does, the loop never waits and never
 * fails. The ring is emptied by a thread of its own after {@link #started}, or else by calls to {@link #drain}.
 */
public final class Recorder implements TickListener, AutoCloseable {

    private static final long DRAIN_EVERY_NANOS = 50_000_000;
    private static final long CLOSING_PATIENCE_MILLIS = 8000;

    private final TickRecorder ticks;
    private final LogWriter writer;
    private final Thread thread = new Thread(this::writeUntilClosed, "midge-log");

    private volatile boolean closing;

    /** Writes the log's first chunks. {@code world} is the command that flies; {@code extra} adds that world's series. */
    public Recorder(Controller controller, String build, String world, List<Probe> extra, Disk disk) {
        ticks = new TickRecorder(controller, build, world, extra);
        writer = new LogWriter(ticks, disk);
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        ticks.ticked(inputs, outputs, lateNanos, busyNanos);
    }

    /** For a simulation, which can wait for the disk: records each tick and writes it there and then, so that nothing is lost. */
    public TickListener writingInStep() {
        Clock wall = Clock.monotonic();
        return (inputs, outputs, lateNanos, busyNanos) -> {
            ticked(inputs, outputs, lateNanos, busyNanos);
            drain(wall.nanos());
        };
    }

    /** Starts the writer's thread. */
    public Recorder started() {
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    /** Does the writer's work on the calling thread, at a time of the real clock. It may block on the disk. */
    public void drain(long nowNanos) {
        writer.work(nowNanos);
    }

    private void writeUntilClosed() {
        Clock clock = Clock.monotonic();
        while (!closing) {
            writer.work(clock.nanos());
            LockSupport.parkNanos(DRAIN_EVERY_NANOS);
        }
        writer.close();
    }

    /** How many ticks did not reach the disk. */
    public long lostTicks() {
        return ticks.lostTicks.get();
    }

    /** Whether anything has gone wrong. Unlike {@link #trouble}, it does not allocate. */
    public boolean troubled() {
        return lostTicks() > 0 || writer.failure() != null || (closing && thread.isAlive());
    }

    /** What has gone wrong, in words. */
    public String trouble() {
        IOException failure = writer.failure();
        return lostTicks() + " ticks lost; "
                + (failure == null ? "the disk is too slow" : BadInputException.reason(failure));
    }

    /** Closes the log with a last event, for a loop that will never tick again to record one. */
    public void closeWith(String lastWords) {
        writer.sayLast(lastWords);
        close();
    }

    /** Writes what is left and the index. It gives up on a disk that hangs. */
    @Override
    public void close() {
        closing = true;
        if (thread.getState() == Thread.State.NEW) {
            writer.close();
            return;
        }
        Threads.join(thread, CLOSING_PATIENCE_MILLIS);
    }
}
