package dev.midge.tests;

import dev.midge.camera.source.GreyPicture;
import dev.midge.sim.world.Ground;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** Camera frames made from photographs: 160x120 samples, averaged down to 40x30, with noise of 2 grey levels. */
final class Scenes {
    static final List<String> PHOTOGRAPHS = List.of("village", "forest", "park", "crop_rows", "dirt_dark");

    private static final Map<String, Ground> LOADED = new java.util.concurrent.ConcurrentHashMap<>();

    /** The grey level at a point, in pixels of the frame from its centre. */
    interface View {
        double grey(double x, double y);
    }

    /** A scene's view at each frame. For an approach, contact comes at frame {@code frames}. */
    record Clip(String kind, int frames, double side, IntFunction<View> views) {}

    private Scenes() {}

    /** A photograph, mirrored at its edges, with four of its pixels to one of the frame. */
    static Ground photograph(String name) {
        return LOADED.computeIfAbsent(
                name, key -> new Ground(GreyPicture.read(Project.picture("aerial_" + name + ".png")), 0.25));
    }

    static View at(Ground ground, double centreX, double centreY) {
        return (x, y) -> ground.grey(-centreY - y, centreX + x, 0);
    }

    static float[] frame(View view, Random random) {
        float[] frame = new float[1200];
        for (int i = 0; i < frame.length; i++) {
            int row = i / 40;
            double sum = 0;
            for (int down = 0; down < 4; down++) {
                for (int across = 0; across < 4; across++) {
                    sum += view.grey(i % 40 - 19.875 + across / 4.0, row - 14.875 + down / 4.0);
                }
            }
            frame[i] = Math.max(0, Math.min(255, Math.round(sum / 16 + 2 * random.nextGaussian()))) / 255f;
        }
        return frame;
    }

    private static View anywhere(Random random) {
        return at(
                photograph(PHOTOGRAPHS.get(random.nextInt(PHOTOGRAPHS.size()))),
                random.nextDouble(-70, 70),
                random.nextDouble(-70, 70));
    }

    /** A wall or a disc, which the camera meets after 25 to 100 frames, off its axis and at a slant. */
    static Clip approach(Random random) {
        int frames = random.nextInt(25, 101);
        double aimX = random.nextDouble(-12, 12);
        double aimY = random.nextDouble(-8, 8);
        View surface = anywhere(random);
        if (random.nextBoolean()) {
            double slant = StrictMath.tan(Math.toRadians(random.nextDouble(-40, 40))) / 33;
            double scale = random.nextDouble(0.5, 2);
            return new Clip("wall", frames, aimX / 20, frame -> (x, y) -> {
                double depth = scale * (frames - frame) / frames / (1 + slant * (x - aimX));
                return surface.grey((x - aimX) * depth, (y - aimY) * depth);
            });
        }
        View behind = anywhere(random);
        double radiusAtTen = random.nextDouble(6, 14);
        double plain = random.nextInt(3) == 0 ? (behind.grey(aimX, aimY) > 100 ? 20 : 220) : -1;
        return new Clip(plain < 0 ? "disc" : "plain disc", frames, aimX / 20, frame -> (x, y) -> {
            double depth = (frames - frame) / 10.0;
            boolean on = Math.sqrt((x - aimX) * (x - aimX) + (y - aimY) * (y - aimY)) * depth < radiusAtTen;
            return !on ? behind.grey(x, y) : plain >= 0 ? plain : surface.grey((x - aimX) * depth, (y - aimY) * depth);
        });
    }

    /** Something that is no collision. */
    static Clip harmless(Random random) {
        View ground = anywhere(random);
        View other = anywhere(random);
        double angle = random.nextDouble(0, 7);
        double speed = random.nextDouble(0.25, 4);
        double dx = speed * StrictMath.cos(angle);
        double dy = speed * StrictMath.sin(angle);
        double rate = random.nextDouble(-0.12, 0.12);
        double[] light = random.doubles(60, 0.5, 1.5).toArray();
        double radius = random.nextDouble(3, 12);
        return switch (random.nextInt(7)) {
            case 0 -> {
                Clip approach = approach(random);
                yield new Clip(
                        "receding", approach.frames - 3, 0, frame -> approach.views.apply(approach.frames - 3 - frame));
            }
            case 1 -> new Clip("sliding", 60, 0, frame -> (x, y) -> ground.grey(x - dx * frame, y - dy * frame));
            case 2 ->
                new Clip("passing", 60, 0, frame -> (x, y) -> {
                    double u = x - dx * (frame - 30);
                    double v = y - dy * (frame - 30);
                    return u * u + v * v < radius * radius ? other.grey(u, v) : ground.grey(x, y);
                });
            case 3 ->
                new Clip("rolling", 60, 0, frame -> {
                    double cos = StrictMath.cos(rate * frame);
                    double sin = StrictMath.sin(rate * frame);
                    return (x, y) -> ground.grey(cos * x + sin * y, cos * y - sin * x);
                });
            case 4 ->
                new Clip(
                        "panning",
                        60,
                        0,
                        frame -> (x, y) -> ground.grey(
                                33 * (StrictMath.atan(x / 33) + rate * frame), 33 * y / Math.sqrt(33 * 33 + x * x)));
            case 5 -> new Clip("flickering", 60, 0, frame -> (x, y) -> light[frame] * ground.grey(x, y));
            default ->
                new Clip("pulsing", 60, 0, frame -> {
                    double glow = 1 + 0.5 * StrictMath.sin(frame * speed / 4);
                    return (x, y) -> (x * x + y * y < radius * radius || rate > 0 ? glow : 1) * ground.grey(x, y);
                });
        };
    }
}
