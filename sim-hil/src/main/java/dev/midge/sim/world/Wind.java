package dev.midge.sim.world;

import dev.midge.dft.math.Noise;
import java.util.List;
import java.util.stream.IntStream;

/** The air's velocity: a steady wind, and gusts that are first-order filtered noise, half as strong vertically. */
public final class Wind {
    private final double[] steady;
    private final double[] gust = new double[3];
    private final double gustSpeed;
    private final double gustSeconds;
    private final Noise noise;

    /** {@code steady} is north, east and down; {@code gustSpeed} is the rms of each horizontal part. */
    public Wind(List<Double> steady, double gustSpeed, double gustSeconds, Noise noise) {
        this.steady = steady.stream().mapToDouble(Double::doubleValue).toArray();
        this.gustSpeed = gustSpeed;
        this.gustSeconds = gustSeconds;
        this.noise = noise;
    }

    /** Adds the air's velocity, and levers for its steady part. */
    public void describe(Truth truth) {
        truth.add("wind-north", this::north);
        truth.add("wind-east", this::east);
        truth.add("wind-down", this::down);
        IntStream.range(0, 3).forEach(axis -> truth.lever("wind." + axis, value -> steady[axis] = value));
    }

    /** Turbulence for a fast vehicle to fly through, from the same noise. */
    public Dryden turbulence() {
        return new Dryden(noise);
    }

    /** Lets time pass. */
    public void advance(double seconds) {
        double kept = StrictMath.exp(-seconds / gustSeconds);
        double fresh = gustSpeed * Math.sqrt(1 - kept * kept);
        for (int axis = 0; axis < 3; axis++) {
            gust[axis] = kept * gust[axis] + fresh * (axis == 2 ? 0.5 : 1) * noise.normal();
        }
    }

    /** Towards the north, in m/s. */
    public double north() {
        return steady[0] + gust[0];
    }

    /** Towards the east, in m/s. */
    public double east() {
        return steady[1] + gust[1];
    }

    /** Downwards, in m/s. */
    public double down() {
        return steady[2] + gust[2];
    }
}
