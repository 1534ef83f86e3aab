package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.List;

/** The simulated battery and switch. */
public final class ElectricModels {
    static final Param<Double> NOISE = Param.number("noise", "0", "10V", "The standard deviation of the reading.")
            .orElse("5mV");
    private static final Param<Double> FULL =
            Param.number("full", "0V", "100V", "The voltage at the start.").orElse("8.4V");
    private static final Param<Double> EMPTY = Param.number("empty", "0V", "100V", "The voltage once it is used up.")
            .orElse("6V");
    private static final Param<Double> ENDURANCE = Param.number(
                    "endurance", "1s", "1000h", "How long it lasts with every motor at full command.")
            .orElse("20min");
    private static final Param<Double> SAG = Param.number(
                    "sag", "0", "50V", "The drop with every motor at full command.")
            .orElse("0.3V");
    private static final Param<Long> PRESSED_AT = Param.nanos(
                    "pressed-at", "0", "1000h", "When it is pressed, and stays so.")
            .optional();

    private static final SensorModelType BATTERY = new SensorModelType(
            SensorType.BATTERY,
            SensorModelType.keys(
                    "simulated battery",
                    "Its voltage falls in a straight line with use.",
                    "50Hz",
                    "0",
                    FULL,
                    EMPTY,
                    ENDURANCE,
                    SAG,
                    NOISE),
            ElectricModels::battery);

    private static final SensorModelType STOP_SWITCH = new SensorModelType(
            SensorType.STOP_SWITCH,
            SensorModelType.keys("simulated stop-switch", "Released unless told otherwise.", "200Hz", "0", PRESSED_AT),
            (settings, sensor, scene, noise) -> {
                long pressedNanos = settings.find(PRESSED_AT).orElse(Long.MAX_VALUE);
                return (now, values) -> values[0] = now >= pressedNanos ? 1 : 0;
            });

    /** For the catalogue. */
    public static final List<SensorModelType> TYPES = List.of(BATTERY, STOP_SWITCH);

    private ElectricModels() {}

    private static SensorModel battery(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        double full = settings.get(FULL);
        double voltsPerSecond = (full - settings.get(EMPTY)) / settings.get(ENDURANCE);
        double sag = settings.get(SAG);
        double deviation = settings.get(NOISE);
        return new SensorModel() {
            private long lastNanos;
            private double usedSeconds;

            @Override
            public void measure(long nowNanos, float[] values) {
                double load = 0;
                for (float command : scene.commands()) {
                    load += (double) Math.abs(command) / scene.commands().length;
                }
                usedSeconds += load * (nowNanos - lastNanos) / 1e9;
                lastNanos = nowNanos;
                values[0] = (float)
                        Math.max(0, full - voltsPerSecond * usedSeconds - sag * load + deviation * noise.normal());
            }
        };
    }
}
