package dev.midge.sim.sensor;

import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;
import dev.midge.sim.world.Solid;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Wall;
import java.util.Arrays;

/**
 * A level camera that looks ahead, at the floor and at walls and obstacles of any height. Each surface bears another part
 * of the ground's picture, under its own light. Each pixel is the mean of 3 x 2 points.
 */
public final class ForwardCamera implements SensorModel {

    private static final int ACROSS = 3;
    private static final int DOWN = 2;
    private static final double SKY = 200;

    private final Pose pose;
    private final Ground ground;
    private final Solid[] solids;
    /** For each solid, where its texture starts in metres, and its light. */
    private final double[] offsets;

    private final double[] lights;
    private final Noise noise;
    private final int width;
    private final int height;
    private final double focalPixels;
    private final double deviation;

    public ForwardCamera(Settings settings, Sensor sensor, Scene scene, Noise noise) {
        pose = scene.pose();
        ground = scene.ground();
        solids = scene.surroundings().solids().toArray(Solid[]::new);
        offsets = new double[solids.length];
        lights = new double[solids.length];
        Arrays.setAll(offsets, i -> 1000 * noise.uniform());
        Arrays.setAll(lights, i -> 0.6 + 0.6 * noise.uniform());
        this.noise = noise;
        width = sensor.frameSize().orElseThrow().width();
        height = sensor.frameSize().orElseThrow().height();
        focalPixels = width / 2.0 / StrictMath.tan(settings.get(DownwardCamera.VIEW) / 2);
        deviation = settings.get(DownwardCamera.NOISE);
    }

    @Override
    public void measure(long nowNanos, float[] values) {
        Arrays.fill(values, 0);
        double cos = Trig.cos(pose.yaw());
        double sin = Trig.sin(pose.yaw());
        for (int ray = 0; ray < width * ACROSS; ray++) {
            double right = ((ray + 0.5) / ACROSS - width / 2.0) / focalPixels;
            addColumn(values, ray / ACROSS, cos - right * sin, sin + right * cos);
        }
        for (int i = 0; i < values.length; i++) {
            long grey = Math.round(values[i] / (ACROSS * DOWN) + deviation * noise.normal());
            values[i] = Sample.grey((int) Math.max(0, Math.min(255, grey)));
        }
    }

    /** Along a ray that goes so far north and east for each metre of depth. */
    private void addColumn(float[] values, int column, double north, double east) {
        double length = Thing.length(north, east);
        double depth = Double.POSITIVE_INFINITY;
        int hit = -1;
        for (int i = 0; i < solids.length; i++) {
            double own = solids[i].blocks()
                    ? solids[i].ray(pose.north(), pose.east(), north / length, east / length) / length
                    : depth;
            if (own < depth) {
                depth = own;
                hit = i;
            }
        }
        double along = hit < 0
                ? 0
                : offsets[hit] + along(solids[hit], pose.north() + depth * north, pose.east() + depth * east);
        int level = ground.levelFor(depth / focalPixels / DOWN);
        for (int row = 0; row < height * DOWN; row++) {
            double sink = ((row + 0.5) / DOWN - height / 2.0) / focalPixels;
            double floor = -pose.down() / sink;
            double grey = SKY;
            if (sink > 0 && floor < depth) {
                int floorLevel = ground.levelFor(floor / focalPixels / DOWN);
                grey = ground.grey(pose.north() + floor * north, pose.east() + floor * east, floorLevel);
            } else if (hit >= 0) {
                grey = lights[hit] * ground.grey(offsets[hit] - pose.down() - sink * depth, along, level);
            }
            values[row / DOWN * width + column] += (float) grey;
        }
    }

    /** How far round its outline a point of a solid lies. */
    private static double along(Solid solid, double north, double east) {
        if (solid instanceof Wall wall) {
            return Thing.length(north - wall.fromNorth(), east - wall.fromEast());
        }
        Thing thing = (Thing) solid;
        return thing.radius() * Math.abs(StrictMath.atan2(east - thing.east(), north - thing.north()));
    }
}
