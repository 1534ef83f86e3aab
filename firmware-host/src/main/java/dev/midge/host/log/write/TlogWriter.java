package dev.midge.host.log.write;

import dev.midge.actuators.mavlink.codec.Frames;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.TlogReader;
import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.host.log.format.Disk;
import dev.midge.host.sensor.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Records a link's frames as a telemetry log. The link only copies into a ring, as with the flight log. */
public final class TlogWriter implements Link.Tap, AutoCloseable {
    private static final int RING_BYTES = 1 << 20;
    private static final int RECORD = TlogReader.TIME_BYTES + Frames.LONGEST;
    private static final long DRAIN_EVERY_NANOS = 20_000_000;
    private static final long FORCE_EVERY_NANOS = 1_000_000_000;

    private final Disk disk;
    private final LongSupplier micros;
    private final boolean patient;
    private final ByteQueue ring = new ByteQueue(RING_BYTES);
    private final ByteBuffer record = ByteBuffer.allocate(RECORD);
    private final ByteBuffer batch = ByteBuffer.allocate(1 << 16);
    private final ByteBuffer direct = ByteBuffer.allocateDirect(batch.capacity());
    private final Thread thread = new Thread(this::writeUntilClosed, "midge-tlog");
    private final AtomicLong lostFrames = new AtomicLong();
    private volatile boolean closing;

    /** Starts its thread. A {@code patient} one makes the link wait for the disk, which only a simulation can afford. */
    public TlogWriter(Disk disk, LongSupplier micros, boolean patient) {
        this.disk = disk;
        this.micros = micros;
        this.patient = patient;
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void passed(byte[] bytes, int at, int length) {
        record.clear().putLong(micros.getAsLong()).put(bytes, at, length).flip();
        while (!ring.offer(record)) {
            if (!patient) {
                lostFrames.incrementAndGet();
                return;
            }
            LockSupport.parkNanos(DRAIN_EVERY_NANOS);
        }
    }

    /** How many frames did not reach the disk. */
    public long lostFrames() {
        return lostFrames.get();
    }

    private void writeUntilClosed() {
        long forcedNanos = System.nanoTime();
        while (!closing || !ring.isEmpty()) {
            int frames = 0;
            for (batch.clear(); batch.remaining() >= RECORD && ring.poll(batch); ) {
                frames++;
            }
            try {
                disk.write(direct.clear().put(batch.flip()).flip());
                if (System.nanoTime() - forcedNanos > FORCE_EVERY_NANOS) {
                    forcedNanos = System.nanoTime();
                    disk.force();
                }
            } catch (IOException e) {
                lostFrames.addAndGet(frames);
            }
            if (ring.isEmpty()) {
                LockSupport.parkNanos(DRAIN_EVERY_NANOS);
            }
        }
        try (disk) {
            disk.force();
        } catch (IOException e) {
            lostFrames.incrementAndGet();
        }
    }

    /** Writes what is left. It gives up on a disk that hangs. */
    @Override
    public void close() {
        closing = true;
        Threads.join(thread, 2000);
    }
}
