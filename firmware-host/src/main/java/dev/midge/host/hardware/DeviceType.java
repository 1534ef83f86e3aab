package dev.midge.host.hardware;

import java.util.function.BiFunction;
import dev.midge.dft.config.Catalogue;
import dev.midge.camera.source.FrameSize;
import java.util.List;
import dev.midge.dft.config.Param;
import java.nio.file.Path;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.dft.config.Settings;
import dev.midge.camera.source.Videos;

/** A kind of input device that a config can name with {@code device}. */
public record DeviceType(Schema schema, SensorType delivers, BiFunction<Settings, Sensor, Feed> opener) implements Catalogue.Entry {
    private static final Param<String> FILE = Param.text("file", "A video or a folder of pictures, from the working folder.");

    /** All kinds. */
    public static final Catalogue<DeviceType> CATALOGUE = new Catalogue<>(
            "device",
            List.of(new DeviceType(
                    new Schema("video", "A recording that stands in for a camera. The run ends with it.", FILE),
                    SensorType.CAMERA,
                    (settings, sensor) -> video(Path.of(settings.get(FILE)), sensor))));

    static Feed video(Path file, Sensor camera) {
        FrameSize size = camera.frameSize().orElseThrow();
        return new VideoFeed(Videos.openChecked(file, size), size);
    }
}
