package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Exp;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.function.DoubleSupplier;

/** The simulated sensors that give a voltage. */
public final class AnalogModel {
    /** What it responds to. */
    private enum Sense {
        INFRARED,
        PROXIMITY,
        SOUND,
        ODOUR
    }

    private static final double SUPPLY_VOLTS = 3.3;

    /** A triangulating sensor gives a / (distance + b), as far as it reaches. */
    private static final double PROXIMITY_VOLT_METRES = 0.25;

    private static final double PROXIMITY_OFFSET_METRES = 0.08;
    private static final double REACH_METRES = 0.8;
    private static final int RAYS = 5;

    /** Intensities are those of a sound of 1 at 1 m. The whole voltage spans 50 dB above the quietest. */
    private static final double QUIETEST = 1e-3;

    private static final double VOLTS_PER_DECADE = SUPPLY_VOLTS / 5;
    private static final double SHARE_FROM_BEHIND = 0.01;
    private static final double SHARE_IN_SHADOW = 0.25;

    private static final double NOSE_LAG_SECONDS = 0.3;

    private static final Param<Sense> SENSES = Param.choice(
                    "senses",
                    Sense.class,
                    "Light reflected by the ground below; the nearest solid within 80 cm of the rim, as 0.25 V m / (distance + 8 cm); the things' sound, at 66 mV a decibel; or their odour at the rim, at 0.66 V a decade and with a lag of 0.3 s.")
            .orElse("infrared");
    private static final Param<Double> FACING = Param.number(
                    "facing", "-360deg", "360deg", "Where it points, clockwise from the nose.")
            .orElse("0");
    private static final Param<Double> BEAM = Param.number(
                    "beam", "1deg", "360deg", "The width of its cone; for sound, where half the intensity is heard.")
            .orElse("30deg");

    public static final SensorModelType TYPE = new SensorModelType(
            SensorType.ANALOG,
            SensorModelType.keys(
                    "simulated analog", "From 0 to 3.3 V.", "50Hz", "0", SENSES, FACING, BEAM, ElectricModels.NOISE),
            AnalogModel::create);

    private AnalogModel() {}

    private static SensorModel create(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        DoubleSupplier volts =
                switch (settings.get(SENSES)) {
                    case INFRARED -> () -> SUPPLY_VOLTS * (scene.ground().grey(pose.north(), pose.east(), 0) / 255);
                    case PROXIMITY -> proximity(scene, settings.get(FACING), settings.get(BEAM));
                    case ODOUR -> odour(scene, settings.get(FACING), 1 / settings.get(SensorModelType.RATE));
                    case SOUND -> sound(scene, settings.get(FACING), settings.get(BEAM));
                };
        double deviation = settings.get(ElectricModels.NOISE);
        return (now, values) -> values[0] = (float) (volts.getAsDouble() + deviation * noise.normal());
    }

    private static DoubleSupplier proximity(Scene scene, double facing, double beam) {
        Pose pose = scene.pose();
        return () -> {
            double direction = pose.yaw() + facing;
            double north = pose.north() + scene.hull().radius() * Trig.cos(direction);
            double east = pose.east() + scene.hull().radius() * Trig.sin(direction);
            double nearest = REACH_METRES;
            for (int ray = 0; ray < RAYS; ray++) {
                nearest = Math.min(
                        nearest, scene.surroundings().ray(north, east, direction + beam * (ray / (RAYS - 1.0) - 0.5)));
            }
            return PROXIMITY_VOLT_METRES / (nearest + PROXIMITY_OFFSET_METRES);
        };
    }

    private static DoubleSupplier odour(Scene scene, double facing, double periodSeconds) {
        Pose pose = scene.pose();
        double share = 1 - StrictMath.exp(-periodSeconds / NOSE_LAG_SECONDS);
        double[] volts = {0};
        return () -> {
            double north = pose.north() + scene.hull().radius() * Trig.cos(pose.yaw() + facing);
            double east = pose.east() + scene.hull().radius() * Trig.sin(pose.yaw() + facing);
            double concentration = scene.plume().concentration(north, east, -pose.down());
            volts[0] += share * (level(concentration) - volts[0]);
            return volts[0];
        };
    }

    private static double level(double intensity) {
        return Math.min(SUPPLY_VOLTS, VOLTS_PER_DECADE * StrictMath.log10(1 + intensity / QUIETEST));
    }

    /** A directional microphone and a level meter. Sound fades with the distance squared, and has no echoes. */
    private static DoubleSupplier sound(Scene scene, double facing, double beam) {
        Pose pose = scene.pose();
        Thing[] sources = scene.surroundings().things().values().stream()
                .filter(thing -> thing.sound() > 0)
                .toArray(Thing[]::new);
        double sharpness = StrictMath.log(2) / (1 - Trig.cos(beam / 2));
        return () -> {
            double cos = Trig.cos(pose.yaw() + facing);
            double sin = Trig.sin(pose.yaw() + facing);
            double intensity = 0;
            for (Thing source : sources) {
                if (source.on()) {
                    double north = source.north() - pose.north();
                    double east = source.east() - pose.east();
                    double distance = Math.max(source.radius(), Thing.length(north, east));
                    double aimed = Exp.of((float) (sharpness * ((north * cos + east * sin) / distance - 1)));
                    double unshaded =
                            scene.surroundings().hides(source, pose.north(), pose.east()) ? SHARE_IN_SHADOW : 1;
                    double gain = SHARE_FROM_BEHIND + (1 - SHARE_FROM_BEHIND) * aimed;
                    intensity += source.sound() * unshaded * gain / (distance * distance);
                }
            }
            return level(intensity);
        };
    }
}
