package dev.midge.host.hardware;

import dev.midge.camera.source.Cameras;
import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.Videos;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** A kind of input device that a config can name with {@code device}. */
public record DeviceType(Schema schema, SensorType delivers, BiFunction<Settings, Sensor, Feed> opener)
        implements Catalogue.Entry {
    private static final Param<String> FILE =
            Param.text("file", "A video or a folder of pictures, from the working folder.");

    private static final Param<Integer> RATE =
            Param.integer("frame-rate", 1, 120, "Frames a second.").orElse("30");
    private static final Param<Integer> INDEX = Param.integer("index", 0, 15, "Which camera, on a board with several.")
            .orElse("0");

    /** All kinds. */
    public static final Catalogue<DeviceType> CATALOGUE = new Catalogue<>(
            "device",
            List.of(
                    new DeviceType(
                            new Schema("rpicam", "A CSI camera, through `rpicam-vid`.", INDEX, RATE),
                            SensorType.CAMERA,
                            (settings, sensor) -> {
                                FrameSize size = sensor.frameSize().orElseThrow();
                                return new CameraFeed(Cameras.csi(settings.get(INDEX), settings.get(RATE), size), size);
                            }),
                    new DeviceType(
                            new Schema("video", "A recording that stands in for a camera. The run ends with it.", FILE),
                            SensorType.CAMERA,
                            (settings, sensor) -> video(Path.of(settings.get(FILE)), sensor))));

    static Feed video(Path file, Sensor camera) {
        FrameSize size = camera.frameSize().orElseThrow();
        return new VideoFeed(Videos.openChecked(file, size), size);
    }
}
