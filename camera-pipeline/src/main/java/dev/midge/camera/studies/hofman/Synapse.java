package dev.midge.camera.studies.hofman;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/** One connection into a neuron group, with its delay line and the map of which cell feeds which. */
final class Synapse {
    static final Param<Reference> FROM =
            Param.signal("from", "A signal of the group's shape, or a single number for every cell.");
    static final Param<Integer> DELAY = Param.integer(
                    "delay", 0, 1000, "How many cycles late it arrives; 0 until then.")
            .orElse("0");
    private static final Param<Tunable> GAIN = Param.tunable("gain", InputSum.WEIGHT, "Its weight; negative inhibits.")
            .orElse("1");
    private static final Param<List<Integer>> SHIFT = Param.integer(
                    "shift",
                    -1000,
                    1000,
                    "Moves a picture so many cells down and right. What comes in from outside is 0.")
            .list(2, 2)
            .orElse("[0, 0]");
    private static final Param<Integer> TURN = Param.integer(
                    "turn",
                    -1000,
                    1000,
                    "Moves a picture's top, right, bottom and left quarters so many cells clockwise.")
            .orElse("0");
    private static final Param<Integer> REACH = Param.integer(
                    "reach",
                    0,
                    8,
                    "Takes the mean of a square that reaches so many cells each way, as far as it lies in the picture.")
            .orElse("0");
    static final Schema SCHEMA = new Schema(
            "synapse",
            "One connection into a neuron group. A signal's name alone means `{from: name}`.",
            List.of(FROM, GAIN, DELAY, SHIFT, TURN, REACH));

    private static final int OUTSIDE = -1;

    private final float[] from;
    private final Knob gain;
    private final int reach;
    private final int width;
    /** For each cell of the group, the cell of the input that feeds it. */
    private final int[] sources;
    /** The input in each of the last cycles, as a ring. */
    private final float[] past;

    private final long[] oldest;

    Synapse(Settings settings, Shape shape, Wiring wiring) {
        Signal input = wiring.input(settings.get(FROM), shape);
        from = input.values();
        gain = wiring.knob(settings.get(GAIN));
        reach = settings.get(REACH);
        boolean picture = input.shape().rank() == 2;
        List<Integer> shift = settings.get(SHIFT);
        int turn = settings.get(TURN);
        if (!picture && (reach > 0 || turn != 0 || !shift.equals(List.of(0, 0)))) {
            throw SimpleType.mismatch(settings, FROM, input.shape(), "but shift, turn and reach need a picture");
        }
        width = picture ? shape.axis(1).cells() : from.length;
        sources = new int[shape.cells()];
        Arrays.setAll(sources, cell -> picture ? source(cell, shift, turn) : cell % from.length);
        past = wiring.memory(settings.get(DELAY) * from.length);
        oldest = wiring.counters(1);
    }

    private int source(int cell, List<Integer> shift, int turn) {
        int height = from.length / width;
        int row = cell / width;
        int column = cell % width;
        // The picture's diagonals part the quarters.
        long below = (2L * row + 1 - height) * width;
        long right = (2L * column + 1 - width) * height;
        boolean side = Math.abs(right) > Math.abs(below);
        row -= shift.get(0) + (side ? turn * Long.signum(right) : 0);
        column -= shift.get(1) - (side ? 0 : turn * Long.signum(below));
        return row < 0 || row >= height || column < 0 || column >= width ? OUTSIDE : row * width + column;
    }

    /** Adds what arrives in this cycle to {@code sum}, and moves the delay line on. */
    void deliver(float[] sum) {
        float[] arriving = past.length == 0 ? from : past;
        int start = (int) oldest[0];
        float weight = gain.get();
        for (int i = 0; i < sum.length; i++) {
            int source = sources[i];
            if (source != OUTSIDE) {
                sum[i] += weight * (reach == 0 ? arriving[start + source] : meanAround(source, arriving, start));
            }
        }
        if (past.length > 0) {
            System.arraycopy(from, 0, past, start, from.length);
            oldest[0] = (oldest[0] + from.length) % past.length;
        }
    }

    private float meanAround(int cell, float[] values, int start) {
        int top = Math.max(0, cell / width - reach);
        int bottom = Math.min(from.length / width - 1, cell / width + reach);
        int left = Math.max(0, cell % width - reach);
        int right = Math.min(width - 1, cell % width + reach);
        float sum = 0;
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                sum += values[start + row * width + column];
            }
        }
        return sum / ((bottom - top + 1) * (right - left + 1));
    }
}
