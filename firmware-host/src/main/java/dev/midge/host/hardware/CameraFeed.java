package dev.midge.host.hardware;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.host.loop.Clock;
import dev.midge.host.sensor.LatestSample;

/** Passes on a live camera's frames as they arrive. */
final class CameraFeed implements Feed {
    private final FrameSource source;
    private final byte[] frame;

    CameraFeed(FrameSource source, FrameSize size) {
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
