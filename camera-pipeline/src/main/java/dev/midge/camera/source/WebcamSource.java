package dev.midge.camera.source;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamException;
import dev.midge.dft.config.Place;
import java.nio.ByteBuffer;
import java.util.List;

/** Frames from a webcam-capture device. The device is called directly, since the library's wrapper allocates. */
final class WebcamSource implements FrameSource {
    private static final Place PLACE = Place.of("webcam");

    private final WebcamDevice device;
    private final WebcamDevice.BufferAccess access;
    private final ByteBuffer rgb;
    private final byte[] picture;
    private final boolean colour;
    private final Reducer reducer;
    private final long periodNanos;

    WebcamSource(List<WebcamDevice> devices, int index, int framesPerSecond, FrameSize size) {
        if (index >= devices.size() || !(devices.get(index) instanceof WebcamDevice.BufferAccess buffers)) {
            throw PLACE.problem("there is no camera " + index + " among the " + devices.size()
                    + " found; plug it in, and count from 0");
        }
        device = devices.get(index);
        access = buffers;
        device.open();
        int width = device.getResolution().width;
        int height = device.getResolution().height;
        rgb = ByteBuffer.allocateDirect(3 * width * height);
        picture = new byte[width * height * size.channels()];
        colour = size.colour();
        reducer = new Reducer(width, height, size);
        periodNanos = 1_000_000_000L / framesPerSecond;
    }

    @Override
    public boolean next(byte[] frame) {
        try {
            if (!device.isOpen()) {
                throw new WebcamException("it was closed");
            }
            access.getImageBytes(rgb.clear());
        } catch (WebcamException e) {
            throw PLACE.problem("cannot read it: " + e.getMessage());
        }
        for (int i = 0; i < picture.length; i++) {
            picture[i] = colour
                    ? rgb.get(i)
                    : (byte) GreyPicture.luma((rgb.get(3 * i) & 0xFF) << 16
                            | (rgb.get(3 * i + 1) & 0xFF) << 8
                            | (rgb.get(3 * i + 2) & 0xFF));
        }
        reducer.reduce(picture, frame);
        return true;
    }

    @Override
    public long periodNanos() {
        return periodNanos;
    }

    @Override
    public void close() {
        device.close();
    }
}
