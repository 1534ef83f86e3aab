package dev.midge.host.safety;

import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.List;

/** What a vehicle can do about a fault, which decides the default actions. */
public enum VehicleKind {
    /** It has no mission sensor, and can only stop. */
    PLAIN,
    /** It navigates on the ground, and is safe when it stops. */
    GROUND,
    /** It flies, and can stay in one place. */
    HOVERING,
    /** It flies, and needs its motor to stay up. */
    WING;

    /** From the keys of its mission sensor. */
    public static VehicleKind of(List<Sensor> sensors) {
        return sensors.stream()
                .filter(sensor -> sensor.type().equals(SensorType.MISSION))
                .map(Sensor::settings)
                .map(keys -> keys.find(Leg.HEIGHT_TOLERANCE).isEmpty()
                        ? GROUND
                        : keys.get(Leg.TIGHTEST) > 0 ? WING : HOVERING)
                .findFirst()
                .orElse(PLAIN);
    }
}
