package dev.midge.camera.source;

import java.util.List;

/** Opens live cameras. */
public final class Cameras {
    /** A Pi 5 pads rows to a multiple of 128 bytes and says nothing, so the width must be such a multiple. */
    private static final FrameSize CAPTURED = new FrameSize(256, 192);

    private Cameras() {}

    /** A Raspberry Pi's CSI camera. */
    public static FrameSource csi(int index, int framesPerSecond, FrameSize size) {
        // Without -t 0 it stops after 5 s, and without --flush frames wait in a buffer.
        String command = "rpicam-vid -t 0 -n -v 0 --codec yuv420 --flush -o - --camera " + index + " --width "
                + CAPTURED.width() + " --height " + CAPTURED.height() + " --framerate " + framesPerSecond;
        return new RawSource(List.of(command.split(" ")), CAPTURED, CAPTURED.pixels() * 3 / 2, framesPerSecond, size);
    }
}
