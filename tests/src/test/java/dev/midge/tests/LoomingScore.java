package dev.midge.tests;

import dev.midge.dft.math.Noise;
import dev.midge.workbench.plot.VisionBrain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** How the alarm does over random clips. */
final class LoomingScore {
    private static final int WARNING_FRAMES = 10;

    /** For each kind of clip, how many there were and how many raised the alarm: for an approach, in time. */
    final Map<String, Integer> clips = new TreeMap<>();

    final Map<String, Integer> alarms = new TreeMap<>();
    /** At the moment of each timely alarm: the frames left, the estimate over that, and the error of the side. */
    final List<Double> leads = new ArrayList<>();

    final List<Double> timeRatios = new ArrayList<>();
    final List<Double> sideErrors = new ArrayList<>();

    LoomingScore(boolean approaches, long firstSeed, int count, String... overrides) {
        VisionBrain eye = Eye.whole(overrides);
        ByteBuffer fresh = eye.brain().state().snapshot();
        for (long seed = firstSeed; seed < firstSeed + count; seed++) {
            Random random = new Random(Noise.mix(seed));
            Scenes.Clip clip = approaches ? Scenes.approach(random) : Scenes.harmless(random);
            eye.brain().state().restore(fresh.position(0));
            int frame = 0;
            do {
                eye.see(Scenes.frame(clip.views().apply(frame), random), 1);
            } while (!eye.collision() && ++frame <= clip.frames() - (approaches ? WARNING_FRAMES : 1));
            clips.merge(clip.kind(), 1, Integer::sum);
            alarms.merge(clip.kind(), eye.collision() ? 1 : 0, Integer::sum);
            if (approaches && eye.collision()) {
                double left = clip.frames() - frame;
                leads.add(left);
                timeRatios.add(eye.get("looming.time-to-contact") * 25 / left);
                sideErrors.add(Math.abs(eye.get("looming.side") - clip.side()));
            }
        }
    }

    int alarmed() {
        return alarms.values().stream().mapToInt(Integer::intValue).sum();
    }

    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) (share * (values.size() - 1)));
    }
}
