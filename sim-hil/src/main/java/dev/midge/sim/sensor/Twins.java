package dev.midge.sim.sensor;

import dev.midge.host.sensor.Sensor;
import java.util.List;

/** The simulated sensors. */
public final class Twins {
    /** One for each type of sensor. */
    public static final List<TwinType> ALL = List.of(
            ForwardCamera.EITHER_WAY,
            TableCamera.TYPE,
            ArmTwin.TYPE,
            MartianTwins.MUSCLES,
            MartianTwins.BUMPER,
            MotionTwins.IMU,
            MotionTwins.BAROMETER,
            MotionTwins.RANGE,
            AnalogTwin.TYPE,
            NavigationTwins.GPS,
            NavigationTwins.SCANNER,
            NavigationTwins.AIRSPEED,
            NavigationTwins.ATTITUDE,
            ElectricTwins.BATTERY,
            ElectricTwins.STOP_SWITCH);

    private Twins() {}

    /** The twin of a sensor. */
    public static TwinType of(Sensor sensor) {
        return ALL.stream()
                .filter(type -> type.sensor().equals(sensor.type()))
                .findFirst()
                .orElseThrow(() -> sensor.settings()
                        .problem("can be simulated only through an autopilot; give it device: autopilot"));
    }
}
