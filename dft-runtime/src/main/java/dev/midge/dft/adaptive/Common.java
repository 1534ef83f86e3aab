package dev.midge.dft.adaptive;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** The keys and functions that these networks share. */
public final class Common {
    static final Range POSITIVE = Range.of("0", "1e6");
    static final Param<Tunable> UNIT = Param.tunable(
                    "time-unit",
                    Range.of("100us", "100000s"),
                    "The time in which its equations count; at least 4 steps.")
            .orElse("1s");
    static final Param<Tunable> LEARN = Param.tunable(
                    "learn", Range.of("0", "1"), "Multiplies every change of its weights.")
            .orElse("1");
    static final Param<Reference> AROUSAL = Param.signal("arousal", "A single number; it works between 0.6 and 1.6.");
    public static final Param<float[]> LEARNED = Param.numbers(
                    Port.LEARNED, "What it starts with, row-major; `--save-weights` writes this.")
            .optional();

    private Common() {}

    /** The Heaviside extractor. */
    static float above(float x) {
        return Math.max(0, x);
    }

    static float step(float x) {
        return x > 0 ? 1 : 0;
    }

    static Axis counting(String name, int cells) {
        return new Axis(name, 0, cells, cells, false, Dimension.PLAIN);
    }

    /** Weights with a row for each source. */
    static Port weights(Settings settings, double rows, double columns) {
        if (Math.max(rows, columns) > 65_536) {
            throw settings.problem("has more than the limit of 65,536 cells on one side of its weights");
        }
        return new Port(
                Port.LEARNED, new Shape(List.of(counting("source", (int) rows), counting("target", (int) columns))));
    }

    /** The live weights, with those that the config gives. */
    public static float[] learned(Settings settings, Wiring wiring) {
        float[] weights = wiring.output(Port.LEARNED).values();
        settings.find(LEARNED).ifPresent(start -> {
            if (start.length != weights.length) {
                throw settings.problem(
                        LEARNED,
                        "has a shape mismatch: it needs " + weights.length + " numbers, but has " + start.length);
            }
            System.arraycopy(start, 0, weights, 0, weights.length);
        });
        return weights;
    }

    static float length(float[] vector) {
        return (float) Math.sqrt(dot(vector, vector, 0));
    }

    /** Of a vector and a row that starts at {@code start}. */
    static float dot(float[] vector, float[] rows, int start) {
        float sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += vector[i] * rows[start + i];
        }
        return sum;
    }

    static float sum(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }
}
