package dev.midge.host.sensor.driver;

import dev.midge.camera.source.Cameras;
import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.CameraReader;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorReader;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.VideoReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** The cameras, and a recording in place of one. */
public final class CameraDevices {
    private static final Param<String> FILE =
            Param.text("file", "A video or a folder of pictures, from the working folder.");
    private static final Param<Integer> FRAMES =
            Param.integer("frame-rate", 1, 120, "Frames a second.").orElse("30");
    private static final Param<Integer> INDEX = Param.integer("index", 0, 15, "Which camera, where there are several.")
            .orElse("0");
    private static final Param<String> PATH =
            Param.text("path", "The camera's device.").orElse("/dev/video0");
    private static final List<SensorType> KINDS = List.of(SensorType.CAMERA, SensorType.COLOUR_CAMERA);

    /** At 30 frames a second: half a frame's exposure and one frame's read-out, and over USB one more to decode. */
    private static final Param<Long> CSI = DeviceType.LATENCY.orElse("50ms"), USB = DeviceType.LATENCY.orElse("80ms");

    static final DeviceType RPICAM = live(
            new Schema("rpicam", "A CSI camera, through `rpicam-vid`.", INDEX, FRAMES, CSI),
            (keys, size) -> Cameras.csi(keys.get(INDEX), keys.get(FRAMES), size));
    static final DeviceType V4L2 = live(
            new Schema("usb", "A USB camera, through `ffmpeg`.", PATH, FRAMES, USB),
            (keys, size) -> Cameras.usb(Path.of(keys.get(PATH)), keys.get(FRAMES), size));
    static final DeviceType WEBCAM = live(
            new Schema(
                    "webcam",
                    "A camera through webcam-capture, which does not load on a 64-bit Pi.",
                    INDEX,
                    FRAMES,
                    USB),
            (keys, size) -> Cameras.webcam(keys.get(INDEX), keys.get(FRAMES), size));
    static final DeviceType VIDEO = new DeviceType(
            new Schema(
                    "video",
                    "A recording that stands in for a camera. The run ends with it.",
                    FILE,
                    DeviceType.LATENCY.orElse("0")),
            KINDS,
            keys -> List.of(),
            (keys, sensor, buses) -> video(Path.of(keys.get(FILE)), sensor));

    private CameraDevices() {}

    /** Opens a recording for a camera. */
    public static SensorReader video(Path file, Sensor camera) {
        FrameSize size = camera.frameSize().orElseThrow();
        return new VideoReader(Videos.openChecked(file, size), size);
    }

    private static DeviceType live(Schema schema, BiFunction<Settings, FrameSize, FrameSource> source) {
        return new DeviceType(schema, KINDS, keys -> List.of(), (keys, sensor, buses) -> {
            FrameSize size = sensor.frameSize().orElseThrow();
            return new CameraReader(source.apply(keys, size), size, keys.get(FRAMES));
        });
    }
}
