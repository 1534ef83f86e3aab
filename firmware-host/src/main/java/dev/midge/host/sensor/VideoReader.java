package dev.midge.host.sensor;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.dft.signal.Signal;

/** Plays recorded frames at their own rate. */
public final class VideoReader implements SensorReader {
    private final FrameSource source;
    private final byte[] frame;
    private long dueNanos = Signal.NEVER;

    /** Takes over a source of frames of this size. */
    public VideoReader(FrameSource source, FrameSize size) {
        this.source = source;
        this.frame = new byte[size.bytes()];
    }

    @Override
    public boolean pump(SampleQueue queue, Clock clock) {
        boolean more = source.next(frame);
        dueNanos = dueNanos == Signal.NEVER ? clock.nanos() : dueNanos + source.periodNanos();
        clock.sleepUntil(dueNanos);
        if (more) {
            queue.draft().setGrey(frame);
            queue.publish(dueNanos);
        }
        return more;
    }

    @Override
    public void close() {
        source.close();
    }
}
