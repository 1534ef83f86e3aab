package dev.midge.camera.source;

import java.util.Arrays;

/** Shrinks a picture by averaging areas. It takes the largest centred part of the right shape, so pixels stay square. */
final class Reducer {
    /** The source pixels under one target pixel along one direction, and the share of each. */
    private record Span(int first, float[] weights) {}

    private final int channels;
    private final Span[] columns;
    private final Span[] rows;
    private final float[] line;

    /** For pictures with as many channels as the frames. */
    Reducer(int sourceWidth, int sourceHeight, FrameSize size) {
        this(sourceWidth, sourceHeight, 1, 1, size);
    }

    /** For a plane in which one sample covers so many of the picture's pixels across and down. */
    Reducer(int sourceWidth, int sourceHeight, int across, int down, FrameSize size) {
        channels = size.channels();
        double scale = Math.min((double) sourceWidth / size.width(), (double) sourceHeight / size.height());
        columns = spans((double) sourceWidth / across, size.width(), scale / across);
        rows = spans((double) sourceHeight / down, size.height(), scale / down);
        line = new float[(sourceWidth + across - 1) / across * channels];
    }

    void reduce(byte[] source, byte[] frame) {
        reduce(source, 0, frame);
    }

    void reduce(byte[] source, int offset, byte[] frame) {
        for (int y = 0; y < rows.length; y++) {
            Arrays.fill(line, 0);
            for (int k = 0; k < rows[y].weights.length; k++) {
                float weight = rows[y].weights[k];
                int start = offset + (rows[y].first + k) * line.length;
                for (int x = 0; x < line.length; x++) {
                    line[x] += weight * (source[start + x] & 0xFF);
                }
            }
            for (int x = 0; x < columns.length; x++) {
                for (int channel = 0; channel < channels; channel++) {
                    float sum = 0;
                    for (int k = 0; k < columns[x].weights.length; k++) {
                        sum += columns[x].weights[k] * line[(columns[x].first + k) * channels + channel];
                    }
                    frame[(y * columns.length + x) * channels + channel] = (byte) Math.round(sum);
                }
            }
        }
    }

    private static Span[] spans(double source, int target, double scale) {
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
