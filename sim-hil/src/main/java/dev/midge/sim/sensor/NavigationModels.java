package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.BearingAxis;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The simulated sensors that a mission needs. */
public final class NavigationModels {
    private static final double WANDER_SECONDS = 60;
    private static final int RAYS_PER_CELL = 5;

    private static final Param<Double> WANDER = Param.number(
                    "noise", "0", "100m", "The rms of an error that wanders over a minute, along each axis.")
            .orElse("50cm");
    private static final Param<Double> SPEED_NOISE = Param.number(
                    "velocity-noise", "0", "10m/s", "The velocity's standard deviation.")
            .orElse("0.05m/s");
    private static final Param<String> OF = Param.text(
                    "of", "A thing that carries it, as a leader does; its origin is then where that starts.")
            .optional();
    private static final Param<Double> ANGLE_NOISE = Param.number(
                    "noise", "0", "90deg", "The standard deviation of the angle, and of its rate a second.")
            .orElse("0.5deg");
    private static final Param<Double> REACH =
            Param.number("reach", "10cm", "100km", "How far it sees.").orElse("40m");
    private static final Param<Double> SHARE = Param.number(
                    "noise", "0%", "100%", "The standard deviation, as a share of the distance.")
            .orElse("1%");

    private static final SensorModelType GPS = new SensorModelType(
            SensorType.GPS,
            SensorModelType.keys(
                    "simulated gps",
                    "Its origin is `sim.home`, on the ground.",
                    "10Hz",
                    "100ms",
                    WANDER,
                    SPEED_NOISE,
                    OF),
            NavigationModels::gps);

    private static final SensorModelType AIRSPEED = new SensorModelType(
            SensorType.AIRSPEED,
            SensorModelType.keys("simulated airspeed", "Of an aircraft.", "25Hz", "40ms", SPEED_NOISE.orElse("0.3m/s")),
            (settings, sensor, scene, noise) -> {
                double deviation = settings.get(SPEED_NOISE);
                return (now, values) -> values[0] = (float) (scene.pose().airspeed() + deviation * noise.normal());
            });

    private static final SensorModelType ATTITUDE = new SensorModelType(
            SensorType.ATTITUDE,
            SensorModelType.keys(
                    "simulated attitude",
                    "A compass and a gyro: only the yaw and its rate.",
                    "50Hz",
                    "20ms",
                    ANGLE_NOISE),
            (settings, sensor, scene, noise) -> {
                double deviation = settings.get(ANGLE_NOISE);
                return (now, values) -> {
                    values[2] = (float) Trig.wrap(scene.pose().yaw() + deviation * noise.normal());
                    values[5] = (float) (scene.pose().yawRate() + deviation * noise.normal());
                };
            });

    private static final SensorModelType SCANNER = new SensorModelType(
            SensorType.SCANNER,
            SensorModelType.keys(
                    "simulated scanner",
                    "It stays level, and each cell is the nearest of 5 rays.",
                    "10Hz",
                    "50ms",
                    REACH,
                    SHARE),
            NavigationModels::scanner);

    /** For the catalogue. */
    public static final List<SensorModelType> TYPES = List.of(GPS, SCANNER, AIRSPEED, ATTITUDE);

    private NavigationModels() {}

    private static SensorModel gps(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        Point home = scene.home();
        double share = Math.min(1, 1 / (settings.get(SensorModelType.RATE) * WANDER_SECONDS));
        double stride = settings.get(WANDER) * Math.sqrt(share * (2 - share));
        double speedNoise = settings.get(SPEED_NOISE);
        double[] error = new double[3];
        Map<String, Thing> things = scene.surroundings().things();
        Thing other = settings.find(OF)
                .map(name -> Optional.ofNullable(things.get(name))
                        .orElseThrow(() ->
                                settings.problem(OF, "names " + Spelling.unknown("thing", name, things.keySet()))))
                .orElse(null);
        LocalFrame frame = new LocalFrame(home.latitude(), home.longitude());
        double[] origin = other == null ? new double[3] : new double[] {other.north(), other.east(), other.height()};
        return (now, values) -> {
            for (int axis = 0; axis < 3; axis++) {
                error[axis] += stride * noise.normal() - share * error[axis];
            }
            values[Gps.NORTH] = (float) ((other == null ? pose.north() : other.north()) - origin[0] + error[0]);
            values[Gps.EAST] = (float) ((other == null ? pose.east() : other.east()) - origin[1] + error[1]);
            values[Gps.HEIGHT] = (float) ((other == null ? -pose.down() : other.height()) - origin[2] + error[2]);
            for (int axis = 0; axis < 2; axis++) {
                values[Gps.VELOCITY_NORTH + axis] = (float)
                        ((other == null ? pose.velocity(axis) : other.velocity(axis)) + speedNoise * noise.normal());
            }
            values[Gps.SATELLITES] = 12;
            Gps.setOrigin(values, frame.latitude(origin[0]), frame.longitude(origin[1]), home.altitude() + origin[2]);
        };
    }

    private static SensorModel scanner(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        double reach = settings.get(REACH);
        double share = settings.get(SHARE);
        return (now, values) -> {
            Arrays.fill(values, BearingAxis.CLEAR_METRES);
            if (scene.surroundings().clearance(pose.north(), pose.east()) > reach) {
                return;
            }
            for (int ray = 0; ray < values.length * RAYS_PER_CELL; ray++) {
                double bearing = BearingAxis.AXIS.from() + (ray + 0.5) * BearingAxis.AXIS.cellSize() / RAYS_PER_CELL;
                double distance = scene.surroundings().ray(pose.north(), pose.east(), pose.yaw() + bearing);
                if (distance < reach) {
                    values[ray / RAYS_PER_CELL] =
                            (float) Math.min(values[ray / RAYS_PER_CELL], distance * (1 + share * noise.normal()));
                }
            }
        };
    }
}
