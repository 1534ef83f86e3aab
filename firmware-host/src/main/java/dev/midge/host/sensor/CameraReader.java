package dev.midge.host.sensor;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;

/** Passes on a live camera's frames as they arrive. */
public final class CameraReader implements SensorReader {
    /** More than a pipe and a camera's own buffers hold. */
    private static final int LONGEST_BACKLOG = 512;

    private final FrameSource source;
    private final byte[] frame;
    private final long periodNanos;
    private long lastReadNanos = Long.MIN_VALUE / 2;

    /** Takes over a source of so many frames a second. */
    public CameraReader(FrameSource source, FrameSize size, int frameRate) {
        this.source = source;
        frame = new byte[size.bytes()];
        periodNanos = 1_000_000_000 / frameRate;
    }

    /** Frames that piled up while nobody read are of unknown age, so it then goes on until it has had to wait for one. */
    @Override
    public boolean pump(SampleQueue queue, Clock clock) {
        int droppable = clock.nanos() - lastReadNanos > 2 * periodNanos ? LONGEST_BACKLOG : 0;
        long asked;
        do {
            asked = clock.nanos();
            source.next(frame);
            lastReadNanos = clock.nanos();
        } while (lastReadNanos - asked < periodNanos / 2 && droppable-- > 0);
        queue.draft().setGrey(frame);
        queue.publish(lastReadNanos);
        return true;
    }

    @Override
    public void close() {
        source.close();
    }
}
