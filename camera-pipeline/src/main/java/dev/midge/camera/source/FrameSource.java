package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;

/** Frames of one {@link FrameSize}. Once it is open, reading a frame allocates nothing. */
public interface FrameSource extends AutoCloseable {
    /**
     * Waits for the next frame and fills {@code frame}, row-major from the top left. Returns false at the proper end,
     * and throws a {@link BadInputException} at any other.
     */
    boolean next(byte[] frame);

    /** The time from one frame to the next. */
    long periodNanos();

    @Override
    void close();
}
