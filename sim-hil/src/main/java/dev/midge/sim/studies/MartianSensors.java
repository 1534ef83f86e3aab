package dev.midge.sim.studies;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.sensor.Scene;
import dev.midge.sim.sensor.SensorModel;
import dev.midge.sim.sensor.SensorModelType;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.List;

/** The Martian's window and muscles, and a bumper. */
public final class MartianSensors {
    private static final double TRAVEL_METRES = 0.004;
    private static final int PROBES = 19;
    private static final Param<Double> FACING = Param.number(
                    "facing",
                    "-360deg",
                    "360deg",
                    "The middle of the part of the rim that it covers, clockwise from the nose.")
            .orElse("0");
    private static final Param<Double> ARC = Param.number("arc", "1deg", "360deg", "How much of the rim it covers.")
            .orElse("180deg");

    private static final SensorModelType MUSCLES = new SensorModelType(
            SensorType.MUSCLES,
            SensorModelType.keys("simulated muscles", "Of the vehicle `martian`, with no noise.", "1000Hz", "0"),
            (settings, sensor, scene, noise) -> (now, values) -> {
                for (int i = 0; i < 4; i++) {
                    values[i] = (float) Martian.length(scene.pose(), i);
                    values[4 + i] = (float) Martian.speed(scene.pose(), i);
                    values[8 + i] = (float) Math.max(0, Martian.SLACK - values[i]);
                }
            });

    private static final SensorModelType BUMPER = new SensorModelType(
            SensorType.BUMPER,
            SensorModelType.keys(
                    "simulated bumper", "It closes 4 mm before the rim touches.", "200Hz", "0", FACING, ARC),
            MartianSensors::bumper);

    /** For the catalogue. */
    public static final List<SensorModelType> TYPES = List.of(MUSCLES, BUMPER);

    private MartianSensors() {}

    private static SensorModel bumper(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        Pose pose = scene.pose();
        double reach = scene.hull().radius() + TRAVEL_METRES;
        double facing = settings.get(FACING);
        double arc = settings.get(ARC);
        return (now, values) -> {
            values[0] = 0;
            for (int i = 0; i < PROBES && scene.surroundings().clearance(pose.north(), pose.east()) < reach; i++) {
                double direction = pose.yaw() + facing + arc * (i / (PROBES - 1.0) - 0.5);
                values[0] = scene.surroundings().ray(pose.north(), pose.east(), direction) < reach ? 1 : values[0];
            }
        };
    }

    /** Each pixel is the share of it that is white: a thing called {@code edge} is white to its east, and any other is an enclosure of 3 x 3. */
    public static SensorModel window(Sensor sensor, Scene scene) {
        FrameSize size = sensor.frameSize().orElseThrow();
        Thing edge = scene.surroundings().things().get("edge");
        Thing[] things = scene.surroundings().things().values().toArray(Thing[]::new);
        return (now, values) -> {
            for (int i = 0; i < values.length; i++) {
                int row = i / size.width();
                double north = scene.pose().north() + (size.height() - 1) / 2.0 - row;
                double east = scene.pose().east() - (size.width() - 1) / 2.0 + i % size.width();
                double white = 0;
                for (Thing thing : things) {
                    double down = north - thing.north();
                    double across = east - thing.east();
                    double own = thing.equals(edge)
                            ? share(across + 0.5)
                            : square(down, across, 3) - square(down, across, 1);
                    white += thing.on() ? own : 0;
                }
                values[i] = Sample.grey((int) Math.round(255 * share(white)));
            }
        };
    }

    private static double square(double down, double across, int side) {
        return share((side + 1) / 2.0 - Math.abs(down)) * share((side + 1) / 2.0 - Math.abs(across));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
