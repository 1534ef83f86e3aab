package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.FileAccess;
import dev.midge.dft.config.Place;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Frames from a YUV4MPEG2 stream of 8-bit samples. */
final class Y4mSource implements FrameSource {
    private static final String MARKER = "FRAME";

    private final InputStream in;
    private final Place place;
    private final Y4mHeader header;
    private final Yuv reducer;
    private final byte[] planes;
    private final int frameBytes;
    private long frames;

    /** Takes over a stream whose header has been read. */
    Y4mSource(InputStream in, Y4mHeader header, Place place, FrameSize size) {
        this.in = in;
        this.header = header;
        this.place = place;
        if (size.colour() && header.chromaBytes() == 0) {
            throw place.problem("the video is grey, but the sensor is a colour-camera; give it a colour video");
        }
        reducer = header.reducer(size);
        planes = new byte[reducer.bytes()];
        frameBytes = header.width() * header.height() + header.chromaBytes();
    }

    @Override
    public boolean next(byte[] frame) {
        try {
            if (!startFrame()) {
                return false;
            }
            fill(planes.length);
            reducer.reduce(planes, frame);
            for (int left = frameBytes - planes.length; left > 0; left -= planes.length) {
                fill(Math.min(left, planes.length));
            }
            frames++;
            return true;
        } catch (IOException e) {
            throw BadInputException.cannot("read", place, e);
        }
    }

    /** Skips through a file to its end, and refuses it where {@link #next} would. */
    void checkWhole() throws IOException {
        while (startFrame()) {
            try {
                in.skipNBytes(frameBytes - 1L);
            } catch (EOFException e) {
                throw cutOff();
            }
            fill(1);
            frames++;
        }
    }

    private boolean startFrame() throws IOException {
        for (int i = 0; i < Y4mHeader.MAX_LINE; i++) {
            int next = in.read();
            if (next < 0) {
                if (i == 0 && frames > 0) {
                    return false;
                }
                throw cutOff();
            }
            if (i < MARKER.length() && next != MARKER.charAt(i)) {
                break;
            }
            if (next == '\n') {
                return true;
            }
        }
        throw place.problem("the video is damaged: frame " + frames + " does not start with a FRAME line");
    }

    private void fill(int count) throws IOException {
        if (in.readNBytes(planes, 0, count) < count) {
            throw cutOff();
        }
    }

    private BadInputException cutOff() {
        return place.problem("the video is cut off after " + frames + " whole frames; copy or record it again");
    }

    @Override
    public long periodNanos() {
        return header.periodNanos();
    }

    @Override
    public void close() {
        FileAccess.run("close", place, in::close);
    }
}
