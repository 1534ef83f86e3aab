package dev.midge.camera.source;

import java.util.Arrays;

/** Shrinks a picture by averaging areas. It takes the largest centred part of the right shape, so pixels stay square. */
final class Reducer {
    /** The source pixels under one target pixel along one direction, and the share of each. */
    private record Span(int first, float[] weights) {}

    private final int sourceWidth;
    private final Span[] columns;
    private final Span[] rows;
    private final float[] line;

    Reducer(int sourceWidth, int sourceHeight, FrameSize size) {
        this.sourceWidth = sourceWidth;
        double scale = Math.min((double) sourceWidth / size.width(), (double) sourceHeight / size.height());
        columns = spans(sourceWidth, size.width(), scale);
        rows = spans(sourceHeight, size.height(), scale);
        line = new float[sourceWidth];
    }

    void reduce(byte[] source, byte[] frame) {
        for (int y = 0; y < rows.length; y++) {
            Arrays.fill(line, 0);
            for (int k = 0; k < rows[y].weights.length; k++) {
                float weight = rows[y].weights[k];
                int start = (rows[y].first + k) * sourceWidth;
                for (int x = 0; x < sourceWidth; x++) {
                    line[x] += weight * (source[start + x] & 0xFF);
                }
            }
            for (int x = 0; x < columns.length; x++) {
                float sum = 0;
                for (int k = 0; k < columns[x].weights.length; k++) {
                    sum += columns[x].weights[k] * line[columns[x].first + k];
                }
                frame[y * columns.length + x] = (byte) Math.round(sum);
            }
        }
    }

    private static Span[] spans(int source, int target, double scale) {
        Span[] spans = new Span[target];
        for (int i = 0; i < target; i++) {
            double from = Math.max(0, (source - target * scale) / 2 + i * scale);
            double to = Math.min(source, from + scale);
            int first = (int) from;
            float[] weights = new float[(int) Math.ceil(to) - first];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = (float) ((Math.min(to, first + k + 1) - Math.max(from, first + k)) / scale);
            }
            spans[i] = new Span(first, weights);
        }
        return spans;
    }
}
