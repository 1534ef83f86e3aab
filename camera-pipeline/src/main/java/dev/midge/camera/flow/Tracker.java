package dev.midge.camera.flow;

import dev.midge.dft.engine.Wiring;
import java.util.Arrays;

/**
 * Follows the picture from frame to frame. Each frame is aligned with a key frame that is kept while it still overlaps
 * well, so that errors add up once a key frame instead of once a frame. Where that fails, the frame before is used.
 */
final class Tracker {
    /** The scene no longer matches a key frame that fits this many times worse than two frames in a row did. */
    private static final double KEY_RESIDUAL_RATIO = 4;

    private final double keyDistance;
    private final PairTracker pairs;
    private final Motion still = new Motion();
    private final Motion trial = new Motion();
    private final float[] key;
    private final Motion sinceKey;
    /** The residual and quality of the last pair of frames in a row; 0 while the key is the frame before. */
    private final float[] pairFit;

    Tracker(int width, int height, Wiring wiring) {
        keyDistance = height / 6.0;
        pairs = new PairTracker(width, height, wiring);
        key = wiring.memory(width * height);
        sinceKey = new Motion(wiring.memory(Motion.FLOATS));
        pairFit = wiring.memory(2);
    }

    /** Takes a frame of values from 0 to 1, and does as {@link PairTracker#track}. */
    double track(float[] frame, Motion motion) {
        pairs.take(frame);
        boolean fresh = pairFit[1] == 0;
        double quality = fresh ? 0 : followKey(motion);
        boolean keep = quality > 0;
        if (!keep) {
            quality = pairs.track(motion);
            pairFit[0] = (float) pairs.residual();
            pairFit[1] = (float) quality;
            if (fresh) {
                sinceKey.set(motion);
            }
            keep = quality > 0 && (fresh || followKey(motion) > 0);
        }
        if (!keep || sinceKey.distance(still, pairs.aligner.radius()) > keyDistance) {
            System.arraycopy(pairs.current, 0, key, 0, key.length);
            sinceKey.set(still);
            Arrays.fill(pairFit, 0);
        }
        return quality;
    }

    /** Corrects a motion against the key frame, and gives the quality; 0, with nothing changed, where they do not match. */
    private double followKey(Motion motion) {
        Aligner aligner = pairs.aligner;
        trial.setChain(sinceKey, motion);
        if (!aligner.align(key, pairs.fine, trial, PairTracker.FIRST_STEPS, PairTracker.TRUSTED_SURPRISE_PIXELS)
                || aligner.residual() > KEY_RESIDUAL_RATIO * pairFit[0]
                || aligner.quality() < Math.min(PairTracker.TRUSTED_QUALITY, pairFit[1] / 2)) {
            return 0;
        }
        sinceKey.invert();
        motion.setChain(sinceKey, trial);
        sinceKey.set(trial);
        return aligner.quality();
    }
}
