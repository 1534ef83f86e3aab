package dev.midge.workbench.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The least and the most of some values in each slice of time, so that no spike is lost however long the log is. */
public final class Bins {
    private static final int MOST_BINS = 600;

    final double fromSeconds;
    final double toSeconds;
    final int count;
    private final float[][] least;
    private final float[][] most;
    private final int width;

    /** A bin with ticks in it but no values repeats the one before; a bin with no tick is a gap. */
    private final boolean[] ticked;

    public Bins(long fromNanos, long toNanos, long stepNanos, int width) {
        fromSeconds = fromNanos / 1e9;
        toSeconds = (toNanos + stepNanos) / 1e9;
        count = (int) Math.min(MOST_BINS, (toNanos - fromNanos) / stepNanos + 1);
        this.width = width;
        least = new float[count][];
        most = new float[count][];
        ticked = new boolean[count];
    }

    /** Notes a tick, and its values if it has any. */
    public void add(long timeNanos, float @Nullable [] values) {
        int bin = (int) Math.max(
                0, Math.min(count - 1, (timeNanos / 1e9 - fromSeconds) / (toSeconds - fromSeconds) * count + 1e-6));
        ticked[bin] = true;
        if (values != null && least[bin] == null) {
            least[bin] = Arrays.copyOf(values, width);
            most[bin] = Arrays.copyOf(values, width);
        } else if (values != null) {
            for (int i = 0; i < width; i++) {
                least[bin][i] = Math.min(least[bin][i], values[i]);
                most[bin][i] = Math.max(most[bin][i], values[i]);
            }
        }
    }

    /** The maximum of each of so many equal runs of values. */
    public static float[] highest(float[] values, int runs) {
        float[] highest = new float[runs];
        Arrays.fill(highest, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
            int run = i * runs / values.length;
            highest[run] = Math.max(highest[run], values[i]);
        }
        return highest;
    }

    /** Whether any value is above 0. A simulation's timing is not. */
    public boolean anyPositive() {
        return IntStream.range(0, count * width).anyMatch(i -> most(i / width, i % width) > 0);
    }

    double seconds(int bin) {
        return fromSeconds + (toSeconds - fromSeconds) * bin / count;
    }

    /** NaN in a gap. */
    float least(int bin, int column) {
        return value(least, bin, column);
    }

    /** NaN in a gap. */
    float most(int bin, int column) {
        return value(most, bin, column);
    }

    private float value(float[][] table, int bin, int column) {
        for (int at = bin; at >= 0 && ticked[at]; at--) {
            if (table[at] != null) {
                return Float.isFinite(table[at][column]) ? table[at][column] : Float.NaN;
            }
        }
        return Float.NaN;
    }
}
