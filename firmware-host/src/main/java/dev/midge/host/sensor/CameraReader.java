package dev.midge.host.sensor;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;

/** Passes on a live camera's frames as they arrive. */
public final class CameraReader implements SensorReader {
    private final FrameSource source;
    private final byte[] frame;

    public CameraReader(FrameSource source, FrameSize size) {
        this.source = source;
        this.frame = new byte[size.bytes()];
    }

    @Override
    public boolean pump(LatestSample slot, Clock clock) {
        source.next(frame);
        slot.draft().setGrey(frame);
        slot.publish(clock.nanos());
        return true;
    }

    @Override
    public void close() {
        source.close();
    }
}
