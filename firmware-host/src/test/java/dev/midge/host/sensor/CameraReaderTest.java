package dev.midge.host.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import org.junit.jupiter.api.Test;

class CameraReaderTest implements FrameSource {
    private static final long PERIOD = 40_000_000;
    private final VirtualClock clock = new VirtualClock();
    private int frames;

    /** Frame n arrives after n periods, waits in the pipe until it is read, and shows its number. */
    @Override
    public boolean next(byte[] pixels) {
        clock.sleepUntil(++frames * PERIOD);
        pixels[0] = (byte) frames;
        return true;
    }

    @Override
    public long periodNanos() {
        return PERIOD;
    }

    @Override
    public void close() {}

    @Test
    void framesThatWaitedInThePipeAreDroppedAndTheRestCarryTheTimeOfTheirExposure() {
        CameraReader reader = new CameraReader(this, new FrameSize(1, 1, false), 25);
        SampleQueue queue = new SampleQueue(1, 50_000_000);
        clock.sleepUntil(6 * PERIOD);
        Sample sample = new Sample(1);
        for (int frame = 7; frame < 10; frame++) {
            reader.pump(queue, clock);
            assertThat(queue.poll(sample)).isTrue();
            assertThat(sample.values()[0]).isEqualTo(Sample.grey(frame));
            assertThat(sample.validNanos()).isEqualTo(frame * PERIOD - 50_000_000);
        }
    }
}
