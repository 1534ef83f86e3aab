package dev.midge.camera.looming;

/** Undoes a change of exposure between two aligned pictures. */
final class Exposure {
    private static final int ROUNDS = 3;

    private Exposure() {}

    /** Gives {@code after} the brightness and contrast of {@code before}, going by the pixels that changed least otherwise. NaN is passed over. Returns the mean square of that correction. */
    static double match(float[] before, float[] after) {
        double gain = 1;
        double offset = 0;
        double spread = 1e9;
        for (int round = 0; round < ROUNDS; round++) {
            double weights = 0;
            double sumBefore = 0;
            double sumAfter = 0;
            double squaresBefore = 0;
            double squaresAfter = 0;
            double products = 0;
            for (int i = 0; i < before.length; i++) {
                double off = gain * after[i] + offset - before[i];
                double weight = spread / (spread + off * off);
                if (weight > 0) {
                    weight *= weight;
                    weights += weight;
                    sumBefore += weight * before[i];
                    sumAfter += weight * after[i];
                    squaresBefore += weight * before[i] * before[i];
                    squaresAfter += weight * after[i] * after[i];
                    products += weight * before[i] * after[i];
                }
            }
            double meanBefore = sumBefore / weights;
            double meanAfter = sumAfter / weights;
            double varianceBefore = squaresBefore / weights - meanBefore * meanBefore;
            double varianceAfter = squaresAfter / weights - meanAfter * meanAfter;
            // The added variance holds the gain near 1 on a picture with little contrast.
            gain = Math.sqrt((varianceBefore + 4) / (varianceAfter + 4));
            offset = meanBefore - gain * meanAfter;
            double covariance = products / weights - meanBefore * meanAfter;
            spread = 1 + Math.abs(varianceBefore + gain * gain * varianceAfter - 2 * gain * covariance);
        }
        double squares = 0;
        for (int i = 0; i < after.length; i++) {
            double correction = (gain - 1) * after[i] + offset;
            squares += Double.isNaN(correction) ? 0 : correction * correction;
            after[i] += (float) correction;
        }
        return squares / after.length;
    }
}
