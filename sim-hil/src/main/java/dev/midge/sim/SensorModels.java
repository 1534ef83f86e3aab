package dev.midge.sim;

import dev.midge.dft.config.Param;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.sensor.AnalogModel;
import dev.midge.sim.sensor.ArmModel;
import dev.midge.sim.sensor.DownwardCamera;
import dev.midge.sim.sensor.ElectricModels;
import dev.midge.sim.sensor.ForwardCamera;
import dev.midge.sim.sensor.MotionModels;
import dev.midge.sim.sensor.NavigationModels;
import dev.midge.sim.sensor.SensorModelType;
import dev.midge.sim.sensor.StickScript;
import dev.midge.sim.sensor.TableCamera;
import dev.midge.sim.studies.MartianSensors;
import java.util.List;
import java.util.stream.Stream;

/** The simulated sensors. */
public final class SensorModels {
    /** Where a camera looks. */
    private enum Facing {
        DOWN,
        FORWARD,
        WINDOW
    }

    private static final Param<Facing> FACING = Param.choice(
                    "facing",
                    Facing.class,
                    "Straight down, with the top of its picture ahead; ahead, and level; or as the [Martian](../studies/martian.md)'s window on the things.")
            .orElse("down");

    /** The model of a grey camera, whichever way it faces. */
    private static final SensorModelType CAMERA = new SensorModelType(
            SensorType.CAMERA,
            DownwardCamera.TYPE
                    .schema()
                    .extend("simulated camera", "It sees the ground's picture, on walls and obstacles too.", FACING),
            (settings, sensor, scene, noise) -> switch (settings.get(FACING)) {
                case DOWN -> DownwardCamera.TYPE.factory().create(settings, sensor, scene, noise);
                case FORWARD -> new ForwardCamera(settings, sensor, scene, noise);
                case WINDOW -> MartianSensors.window(sensor, scene);
            });

    /** One for each type of sensor. */
    public static final List<SensorModelType> ALL = Stream.of(
                    List.of(CAMERA, TableCamera.TYPE, ArmModel.TYPE, AnalogModel.TYPE, StickScript.TYPE),
                    MotionModels.TYPES,
                    NavigationModels.TYPES,
                    ElectricModels.TYPES,
                    MartianSensors.TYPES)
            .flatMap(List::stream)
            .toList();

    private SensorModels() {}

    /** The model of a sensor. */
    public static SensorModelType of(Sensor sensor) {
        return ALL.stream()
                .filter(type -> type.sensor().equals(sensor.type()))
                .findFirst()
                .orElseThrow(() -> sensor.settings()
                        .problem("can be simulated only through an autopilot; give it device: autopilot"));
    }
}
