package dev.midge.camera.looming;

import dev.midge.camera.flow.FinePicture;
import dev.midge.camera.flow.Motion;
import dev.midge.camera.flow.PairTracker;
import dev.midge.camera.flow.Smoothing;
import dev.midge.dft.engine.Wiring;
import java.util.Arrays;

/**
 * The change of light over the last few frames, less what the eye's own shift, turn and exposure explain. The zoom is
 * left in. Over several frames a slow growth stands clear of the noise.
 */
final class Receptors {
    private static final int LAG = 3;
    /** How much of the aligner's noise is left after the stronger blur here. */
    private static final double NOISE_SHARE = 0.5;

    private static final double LEAST_NOISE = 0.3;

    /** No change of exposure is quite even, so this share of its square counts as noise. */
    private static final double UNEVEN_EXPOSURE = 0.01;

    private static final double CLEAR_QUALITY = 0.4;

    /** The older picture, and the newest laid over it. What has left the view is NaN. */
    final float[] before;

    final float[] after;
    /** From the one to the other. */
    final Motion motion = new Motion();

    private final int width;
    private final int height;
    private final PairTracker pairs;
    private final Smoothing smoothing;
    private final FinePicture fine;
    /** Rings of the last frames, of the motion that led to each, and of their times. */
    private final float[][] pictures = new float[LAG + 1][];

    private final Motion[] motions = new Motion[LAG + 1];
    private final long[] nanos;
    private final long[] seen;
    private int lag;
    private boolean aimedInView;
    private double noise;
    private double quality;

    Receptors(int width, int height, Wiring wiring) {
        this.width = width;
        this.height = height;
        pairs = new PairTracker(width, height, wiring);
        smoothing = new Smoothing(width, height, 0);
        fine = new FinePicture(width, height);
        before = new float[width * height];
        after = new float[width * height];
        Arrays.setAll(pictures, i -> wiring.memory(width * height));
        Arrays.setAll(motions, i -> new Motion(wiring.memory(Motion.FLOATS)));
        nanos = wiring.counters(LAG + 1);
        seen = wiring.counters(1);
    }

    /** Takes a frame. Returns false where there is none to compare it with. */
    boolean see(float[] frame, long validNanos) {
        seen[0]++;
        motions[slot(0)].set(motions[slot(1)]);
        pairs.take(frame);
        quality = pairs.track(motions[slot(0)]);
        smoothing.apply(frame, pictures[slot(0)]);
        nanos[slot(0)] = validNanos;
        lag = (int) Math.min(LAG, seen[0] - 1);
        noise = Math.max(LEAST_NOISE, NOISE_SHARE * pairs.residual());
        if (seconds() <= 0 || !Double.isFinite(noise)) {
            return false;
        }
        motion.setShift(0, 0);
        for (int age = lag - 1; age >= 0; age--) {
            motion.setChain(motion, motions[slot(age)]);
        }

        System.arraycopy(pictures[slot(lag)], 0, before, 0, before.length);
        steady();
        noise += UNEVEN_EXPOSURE * Exposure.match(before, after);
        return true;
    }

    /** The time between the two pictures. */
    double seconds() {
        return (nanos[slot(0)] - nanos[slot(lag)]) / 1e9;
    }

    /** The variance of a change that is only noise, in grey levels squared. */
    double noise() {
        return noise;
    }

    /** How much the whole view has grown from the one picture to the other; 0 where that is not clearly seen. */
    double wholeGrowth() {
        return quality > CLEAR_QUALITY ? Motion.length(motion.real(), motion.imaginary()) - 1 : 0;
    }

    private int slot(int age) {
        return Math.floorMod(seen[0] - age, LAG + 1);
    }

    /** The shift that was taken out. */
    float shiftX() {
        return aimedInView ? 0 : motion.x();
    }

    float shiftY() {
        return aimedInView ? 0 : motion.y();
    }

    private void steady() {
        // A shift that a zoom about some point in view accounts for is not the eye's turning.
        double zoom = 0.4 * Math.abs(Motion.length(motion.real(), motion.imaginary()) - 1);
        aimedInView = Math.abs(motion.x()) < zoom * width && Math.abs(motion.y()) < zoom * height;
        fine.set(pictures[slot(0)]);
        float length = (float) Motion.length(motion.real(), motion.imaginary());
        float cos = motion.real() / length;
        float sin = motion.imaginary() / length;
        float centreX = (width - 1) / 2f;
        float centreY = (height - 1) / 2f;
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                float x = centreX + shiftX() + cos * (column - centreX) - sin * (row - centreY);
                float y = centreY + shiftY() + sin * (column - centreX) + cos * (row - centreY);
                boolean inside = x >= 0 && y >= 0 && x <= width - 1 && y <= height - 1;
                after[row * width + column] = inside ? fine.atHalves(2 * x, 2 * y) : Float.NaN;
            }
        }
    }
}
