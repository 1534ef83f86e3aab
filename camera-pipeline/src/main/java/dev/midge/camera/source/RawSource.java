package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.util.List;

/** Unmarked frames from a camera program: full-range YUV 4:2:0, of which grey frames need only the first plane. */
final class RawSource implements FrameSource {
    private final Program program;
    private final Place place;
    private final Yuv reducer;
    private final byte[] buffer;
    private final long periodNanos;

    RawSource(List<String> command, FrameSize captured, int frameBytes, int framesPerSecond, FrameSize size) {
        place = Place.of("camera");
        reducer = new Yuv(captured, 2, 2, true, size);
        buffer = new byte[frameBytes];
        periodNanos = 1_000_000_000L / framesPerSecond;
        program = new Program(command, place);
    }

    @Override
    public boolean next(byte[] frame) {
        try {
            if (program.output().readNBytes(buffer, 0, buffer.length) < buffer.length) {
                throw place.problem("its program ended: " + program.failure().orElse("it gave no reason"));
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", place, e);
        }
        reducer.reduce(buffer, frame);
        return true;
    }

    @Override
    public long periodNanos() {
        return periodNanos;
    }

    @Override
    public void close() {
        program.close();
    }
}
