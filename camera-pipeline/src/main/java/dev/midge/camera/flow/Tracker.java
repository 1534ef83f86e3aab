package dev.midge.camera.flow;

import dev.midge.dft.engine.Wiring;

/**
 * Follows the picture from frame to frame. Each frame is aligned with the one before, and then with a key frame that is
 * kept while it still overlaps well, so that errors add up once a key frame instead of once a frame.
 */
final class Tracker {
    /** A fit this good, and this near the prediction, needs no search for a better one. */
    private static final double TRUSTED_QUALITY = 0.7;

    private static final double TRUSTED_SURPRISE_PIXELS = 1;
    private static final double KEY_RESIDUAL_RATIO = 4;
    private static final double KEY_CORRECTION_PIXELS = 0.5;

    private final int width;
    private final int height;
    private final Aligner aligner;
    private final ShiftSearch search;
    private final float[] current;
    private final float[] rows;
    private final Motion still = new Motion();
    private final Motion guess = new Motion();
    private final Motion trial = new Motion();

    private final float[] previous;
    private final float[] key;
    private final long[] framesSinceKey;
    private final Motion sinceKey;
    private final Motion last;

    Tracker(int width, int height, Wiring wiring) {
        this.width = width;
        this.height = height;
        aligner = new Aligner(width, height);
        search = new ShiftSearch(width, height);
        current = new float[width * height];
        rows = new float[width * height];
        previous = wiring.memory(width * height);
        key = wiring.memory(width * height);
        framesSinceKey = wiring.counters(1);
        sinceKey = new Motion(wiring.memory(Motion.FLOATS));
        last = new Motion(wiring.memory(Motion.FLOATS));
    }

    /** How the picture moved between the last two frames; no motion where the quality was 0. */
    Motion motion() {
        return last;
    }

    /** Takes a frame of values from 0 to 1, and returns the quality of its motion. */
    double track(float[] frame) {
        smooth(frame);
        guess.set(last);
        aligner.align(previous, current, last);
        double quality = aligner.quality();
        double residual = aligner.residual();
        if (quality < TRUSTED_QUALITY || last.distance(guess, aligner.radius()) > TRUSTED_SURPRISE_PIXELS) {
            search.find(previous, current, trial);
            aligner.align(previous, current, trial);
            if (aligner.residual() < 0.8 * residual) {
                last.set(trial);
                quality = aligner.quality();
                residual = aligner.residual();
            }
        }
        if (quality == 0) {
            last.set(still);
        }
        if (quality == 0 || !followKey(residual) || sinceKey.distance(still, aligner.radius()) > height / 6.0) {
            System.arraycopy(current, 0, key, 0, key.length);
            sinceKey.set(still);
            framesSinceKey[0] = 0;
        }
        System.arraycopy(current, 0, previous, 0, previous.length);
        return quality;
    }

    /** Corrects the last motion against the key frame. Returns false where the scene no longer matches that frame. */
    private boolean followKey(double pairResidual) {
        guess.setChain(sinceKey, last);
        if (framesSinceKey[0]++ == 0) {
            sinceKey.set(guess);
            return true;
        }
        trial.set(guess);
        aligner.align(key, current, trial);
        if (aligner.residual() > KEY_RESIDUAL_RATIO * pairResidual
                || trial.distance(guess, aligner.radius()) > KEY_CORRECTION_PIXELS) {
            return false;
        }
        sinceKey.invert();
        last.setChain(sinceKey, trial);
        sinceKey.set(trial);
        return true;
    }

    /** A 1-2-1 blur each way, against noise and aliasing, in grey levels about mid-grey. */
    private void smooth(float[] frame) {
        for (int start = 0; start < frame.length; start += width) {
            int end = start + width - 1;
            rows[start] = 3 * frame[start] + frame[start + 1];
            for (int at = start + 1; at < end; at++) {
                rows[at] = frame[at - 1] + 2 * frame[at] + frame[at + 1];
            }
            rows[end] = frame[end - 1] + 3 * frame[end];
        }
        for (int start = 0; start < frame.length; start += width) {
            int up = start == 0 ? 0 : width;
            int down = start + width == frame.length ? 0 : width;
            for (int at = start; at < start + width; at++) {
                current[at] = (rows[at - up] + 2 * rows[at] + rows[at + down]) * (255f / 16) - 128;
            }
        }
    }
}
