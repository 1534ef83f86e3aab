package dev.midge.camera.flow;

import java.util.stream.IntStream;

/** The median of a few values that change little from one call to the next, so that their last order is a good start. */
final class Median {
    final double[] values;

    private final int[] order;

    Median(int count) {
        values = new double[count];
        order = IntStream.range(0, count).toArray();
    }

    /** NaN where any value is. */
    double get() {
        double any = values[order[0]];
        for (int i = 1; i < order.length; i++) {
            int index = order[i];
            int at = i;
            for (; at > 0 && values[order[at - 1]] > values[index]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
            any += values[index];
        }
        return Double.isNaN(any) ? any : values[order[order.length / 2]] + 0.0;
    }
}
