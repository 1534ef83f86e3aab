package dev.midge.host.sensor;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.function.Function;

/** A kind of sensor: what it delivers, whatever device or simulation is behind it. */
public record SensorType(Schema schema, Function<Settings, List<Port>> ports) implements Catalogue.Entry {
    static final Param<Long> MAX_AGE = Param.nanos(
                    "max-age", "1ms", "60s", "A sample older than this is stale, which is a fault.")
            .orElse("300ms");
    static final Param<List<Integer>> SIZE = Param.integer(
                    "size", 1, 640, "The width and height to which frames are reduced.")
            .list(2, 2)
            .orElse("[40, 30]");

    /** A grey camera. */
    public static final SensorType CAMERA = new SensorType(
            new Schema(
                    "camera",
                    "Grey frames, from 0 (black) to 1 (white). Its axes are `y`, down, and `x`, right, in px.",
                    SIZE,
                    MAX_AGE),
            settings -> Port.single(
                    Shape.picture(settings.get(SIZE).get(0), settings.get(SIZE).get(1))));

    /** All kinds. */
    public static final Catalogue<SensorType> CATALOGUE = new Catalogue<>("type", List.of(CAMERA));
}
