package dev.midge.sim.experiment;

import java.util.stream.DoubleStream;

/** What a row of numbers comes to. One unknown number makes it unknown, and so does an empty row. */
public enum Statistic {
    FINAL,
    MIN,
    MAX,
    SUM,
    MEAN,
    RMS,
    DEVIATION;

    /** The statistic of some numbers. */
    public double of(double[] values) {
        Tally tally = new Tally();
        for (double value : values) {
            tally.add(value);
        }
        return of(tally);
    }

    /** The statistic of all that a tally has been given. */
    public double of(Tally tally) {
        return tally.count == 0
                ? Double.NaN
                : switch (this) {
                    case FINAL -> tally.last;
                    case MIN -> tally.least;
                    case MAX -> tally.most;
                    case SUM -> tally.sum;
                    case MEAN -> tally.sum / tally.count;
                    case RMS -> Math.sqrt(tally.mean * tally.mean + tally.spread / tally.count);
                    case DEVIATION -> Math.sqrt(tally.spread / tally.count);
                };
    }

    /** The middle one of some numbers, or the mean of the two in the middle. */
    public static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        int count = sorted.length;
        return count == 0 || Double.isNaN(sorted[count - 1])
                ? Double.NaN
                : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    /** Takes numbers one at a time, by Welford's method. */
    public static final class Tally {
        private long count;
        private double last;
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private double sum;
        private double mean;
        private double spread;

        /** Takes one more. */
        public void add(double value) {
            count++;
            last = value;
            least = Math.min(least, value);
            most = Math.max(most, value);
            sum += value;
            double step = value - mean;
            mean += step / count;
            spread += step * (value - mean);
        }
    }
}
