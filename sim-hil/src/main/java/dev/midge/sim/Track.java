package dev.midge.sim;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.List;
import java.util.stream.IntStream;

/** The path that a vehicle truly took, measured against the line that it started on. Its memory does not grow. */
public final class Track implements TickListener {
    private static final int MOST_POINTS = 4096;

    private final Pose pose;
    private final double startDown;
    private final float[] norths = new float[MOST_POINTS];
    private final float[] easts = new float[MOST_POINTS];
    private final float[] yaws = new float[MOST_POINTS];
    private int points;
    private long ticksPerPoint = 1;
    private double lastNorth;
    private double lastEast;
    private double flown;
    private double worstOffLine;
    private double worstOffHeight;

    /** Follows a pose from now on. */
    public Track(Pose pose) {
        this.pose = pose;
        this.startDown = pose.down();
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        flown += Thing.length(pose.north() - lastNorth, pose.east() - lastEast);
        lastNorth = pose.north();
        lastEast = pose.east();
        worstOffLine = Math.max(worstOffLine, Math.abs(pose.east()));
        worstOffHeight = Math.max(worstOffHeight, Math.abs(pose.down() - startDown));
        if (inputs.tick() % ticksPerPoint == 0) {
            norths[points] = (float) pose.north();
            easts[points] = (float) pose.east();
            yaws[points++] = (float) pose.yaw();
            if (points == MOST_POINTS) {
                thin();
            }
        }
    }

    private void thin() {
        points /= 2;
        ticksPerPoint *= 2;
        for (int i = 0; i < points; i++) {
            norths[i] = norths[2 * i];
            easts[i] = easts[2 * i];
            yaws[i] = yaws[2 * i];
        }
    }

    /** The length of the path over the ground, in metres. */
    public double flown() {
        return flown;
    }

    /** The farthest that it was from the line, in metres. */
    public double worstOffLine() {
        return worstOffLine;
    }

    /** The farthest that it was from its first height, in metres. */
    public double worstOffHeight() {
        return worstOffHeight;
    }

    /** A point of the path. */
    public record Point(double north, double east, double yaw) {}

    /** The path, at even times. */
    public List<Point> points() {
        return IntStream.range(0, points)
                .mapToObj(i -> new Point(norths[i], easts[i], yaws[i]))
                .toList();
    }
}
