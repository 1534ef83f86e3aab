package dev.midge.camera.source;

import com.github.sarxos.webcam.WebcamException;
import com.github.sarxos.webcam.ds.buildin.WebcamDefaultDriver;
import dev.midge.dft.config.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens live cameras. */
public final class Cameras {
    /** A Pi 5 pads rows to a multiple of 128 bytes and says nothing, so the width must be such a multiple. */
    private static final FrameSize CAPTURED = new FrameSize(256, 192);

    private static final int YUV_BYTES = CAPTURED.pixels() * 3 / 2;

    private Cameras() {}

    /** A USB camera, through ffmpeg, which picks the camera's nearest mode and does not pad rows. */
    public static FrameSource usb(Path device, int framesPerSecond, FrameSize size) {
        String scale = CAPTURED.width() + ":" + CAPTURED.height();
        String input = "ffmpeg -nostdin -v error -fflags nobuffer -f v4l2 -video_size 320x240 -framerate ";
        List<String> command = new ArrayList<>(List.of((input + framesPerSecond + " -i").split(" ")));
        command.add(device.toAbsolutePath().toString());
        String colours = size.colour() ? ":out_color_matrix=bt601:out_range=full" : "";
        String filter =
                "scale=" + scale + ":force_original_aspect_ratio=increase:flags=area" + colours + ",crop=" + scale;
        command.addAll(List.of("-vf", filter, "-pix_fmt", size.colour() ? "yuv420p" : "gray"));
        command.addAll(List.of("-vsync passthrough -flush_packets 1 -f rawvideo -".split(" ")));
        return new RawSource(command, CAPTURED, size.colour() ? YUV_BYTES : CAPTURED.pixels(), framesPerSecond, size);
    }

    /** A webcam through webcam-capture, which has no native library for a 64-bit Pi. */
    public static FrameSource webcam(int index, int framesPerSecond, FrameSize size) {
        try {
            return new WebcamSource(new WebcamDefaultDriver().getDevices(), index, framesPerSecond, size);
        } catch (LinkageError | WebcamException e) {
            throw Place.of("webcam")
                    .problem("webcam-capture's native library does not load on this " + System.getProperty("os.arch")
                            + " machine; use device: usb");
        }
    }

    /** A Raspberry Pi's CSI camera. */
    public static FrameSource csi(int index, int framesPerSecond, FrameSize size) {
        // Without -t 0 it stops after 5 s, and without --flush frames wait in a buffer.
        String command = "rpicam-vid -t 0 -n -v 0 --codec yuv420 --flush -o - --camera " + index + " --width "
                + CAPTURED.width() + " --height " + CAPTURED.height() + " --framerate " + framesPerSecond;
        return new RawSource(List.of(command.split(" ")), CAPTURED, YUV_BYTES, framesPerSecond, size);
    }
}
