package dev.midge.camera.flow;

import dev.midge.dft.engine.Wiring;

/** Aligns each frame with the one before it. */
public final class PairTracker {
    /** A fit this good, and this near the prediction, needs no search for a better one. */
    static final double TRUSTED_QUALITY = 0.45;

    static final double TRUSTED_SURPRISE_PIXELS = 0.7;
    static final int FIRST_STEPS = 3;

    private static final int MOST_STEPS = 6;
    /** By how much a searched shift must fit better than the predicted one. */
    private static final double MARGIN = 0.05;

    final Aligner aligner;
    final float[] current;
    /** The current frame. */
    final FinePicture fine;

    private final float[] previous;
    private final Smoothing smoothing;
    private final ShiftSearch search;
    private final Motion trial = new Motion();
    /** The quality of the last pair. */
    private final float[] lastQuality;

    private double residual;

    public PairTracker(int width, int height, Wiring wiring) {
        aligner = new Aligner(width, height);
        search = new ShiftSearch(width, height);
        smoothing = new Smoothing(width, height, -1f / 16);
        fine = new FinePicture(width, height);
        previous = new float[width * height];
        current = wiring.memory(width * height);
        lastQuality = wiring.memory(1);
    }

    /** What the last alignment left unexplained. */
    public double residual() {
        return residual;
    }

    /** Takes a frame of values from 0 to 1. */
    public void take(float[] frame) {
        System.arraycopy(current, 0, previous, 0, current.length);
        smoothing.apply(frame, current);
        fine.set(current);
    }

    /**
     * Turns a guess at the frame's motion into the motion, and returns the quality of that. At quality 0, as against the
     * blank picture that comes before the first frame, there is no motion.
     */
    public double track(Motion motion) {
        // With no motion to go on from, the search comes first, and standing still is the second guess.
        boolean searched = lastQuality[0] == 0;
        if (searched) {
            search.find(previous, current, motion, motion);
        }
        trial.set(motion);
        boolean settled = aligner.align(previous, fine, motion, FIRST_STEPS, TRUSTED_SURPRISE_PIXELS);
        double quality = note();
        if (!settled || quality < TRUSTED_QUALITY) {
            double misfit = aligner.misfit();
            if (searched) {
                trial.setShift(0, 0);
            } else {
                search.find(previous, current, trial, trial);
            }
            if (Motion.length(trial.x() - motion.x(), trial.y() - motion.y()) > 1 || quality == 0) {
                boolean found = aligner.align(previous, fine, trial, MOST_STEPS, Double.POSITIVE_INFINITY);
                if (aligner.misfit() < misfit - MARGIN) {
                    motion.set(trial);
                    quality = note();
                    settled = found;
                }
            }
        }
        if (!settled) {
            aligner.align(previous, fine, motion, MOST_STEPS, Double.POSITIVE_INFINITY);
            quality = note();
        }
        if (quality == 0) {
            motion.setShift(0, 0);
        }
        lastQuality[0] = (float) quality;
        return quality;
    }

    private double note() {
        residual = aligner.residual();
        return aligner.quality();
    }
}
