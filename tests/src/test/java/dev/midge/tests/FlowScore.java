package dev.midge.tests;

import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.sim.world.Ground;
import dev.midge.workbench.plot.VisionBrain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Errors of a measured shift, scored as {@code flow_baseline.py} scores them. */
final class FlowScore {
    private final List<Double> directions = new ArrayList<>();
    private final List<Double> speeds = new ArrayList<>();
    private final List<Double> micros = new ArrayList<>();
    private final VisionBrain eye = Eye.flowOnly();
    private final ByteBuffer fresh = eye.brain().state().snapshot();

    /** Pairs of frames with no history, as that script makes them: 5 speeds, 16 directions, and so many places. */
    FlowScore addPairs(String photograph, int places, long seed) {
        Random random = new Random(seed);
        Ground ground = Scenes.photograph(photograph);
        for (int i = 0; i < 80 * places; i++) {
            double speed = 0.25 * (1 << (i % 5));
            double dx = speed * StrictMath.cos(i % 16 * Math.PI / 8);
            double dy = speed * StrictMath.sin(i % 16 * Math.PI / 8);
            double x = random.nextDouble(-70, 70);
            double y = random.nextDouble(-75, 75);
            eye.brain().state().restore(fresh.position(0));
            eye.see(Scenes.frame(Scenes.at(ground, x, y), random), 1);
            add(Scenes.frame(Scenes.at(ground, x - dx, y - dy), random), 1, dx, dy);
        }
        return this;
    }

    /** What troubles a flight. */
    enum Trouble {
        NONE,
        EXPOSURE,
        DROPPED_FRAMES,
        MOVING_OBJECT
    }

    /** Flights of 25 frames at 0.5 to 3 pixels a frame. */
    FlowScore addFlights(String photograph, Trouble trouble, int flights, long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < flights; i++) {
            double speed = random.nextDouble(0.5, 3);
            double dx = speed * StrictMath.cos(i);
            double dy = speed * StrictMath.sin(i);
            Scenes.View ground =
                    Scenes.at(Scenes.photograph(photograph), random.nextDouble(-40, 40), random.nextDouble(-40, 40));
            Scenes.View object =
                    Scenes.at(Scenes.photograph("village"), random.nextDouble(-40, 40), random.nextDouble(-40, 40));
            double across = random.nextDouble(-1, 1);
            double down = random.nextDouble(-0.7, 0.7);
            eye.brain().state().restore(fresh.position(0));
            for (int frame = -12, periods = 1; frame <= 12; frame += periods) {
                int t = frame;
                double light = trouble == Trouble.EXPOSURE ? random.nextDouble(0.6, 1.4) : 1;
                Scenes.View view = (x, y) -> trouble == Trouble.MOVING_OBJECT
                                && Math.max(Math.abs(x - across * t), Math.abs(y - down * t)) < 6
                        ? object.grey(x - across * t, y - down * t)
                        : light * ground.grey(x - dx * t, y - dy * t);
                if (frame == -12) {
                    eye.see(Scenes.frame(view, random), 1);
                } else {
                    add(Scenes.frame(view, random), periods, dx, dy);
                }
                periods = trouble == Trouble.DROPPED_FRAMES && frame > -12 ? 1 + random.nextInt(3) : 1;
            }
        }
        return this;
    }

    private void add(float[] frame, int periods, double trueX, double trueY) {
        long start = ThreadMeter.cpuNanos();
        eye.see(frame, periods);
        micros.add((ThreadMeter.cpuNanos() - start) / 1e3);
        double x = eye.perFrame("flow.x");
        double y = eye.perFrame("flow.y");
        boolean none = x == 0 && y == 0;
        directions.add(
                none ? 90 : Math.abs(Math.toDegrees(StrictMath.atan2(y * trueX - x * trueY, x * trueX + y * trueY))));
        speeds.add(100 * Math.abs(StrictMath.hypot(x, y) / StrictMath.hypot(trueX, trueY) - 1));
    }

    double meanDegrees() {
        return directions.stream().mapToDouble(d -> d).average().orElseThrow();
    }

    double medianPercent() {
        return LoomingScore.quantile(speeds, 0.5);
    }

    double medianMicros() {
        return LoomingScore.quantile(micros, 0.5);
    }

    @Override
    public String toString() {
        return "%.2f deg, %.2f %%".formatted(meanDegrees(), medianPercent());
    }
}
