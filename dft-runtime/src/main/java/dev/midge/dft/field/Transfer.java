package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;

/** The function g that turns activation into output: of a field, or as an element of its own. */
public final class Transfer {
    /** Each is of x = u - threshold. */
    enum Function {
        LOGISTIC,
        FAST,
        STEP,
        /** Beta times x above 0, and 0 below. */
        RECTIFIED,
        /** Beta times x. */
        LINEAR,
        /** Beta times the natural logarithm of x. */
        LOGARITHM,
        /** cedar's: the threshold, and from there on beta times u as well. */
        SEMI_LINEAR
    }

    /** The {@code output} key. */
    public static final Param<?> FUNCTION =
            Param.choice("output", Function.class, "The output function.").orElse("logistic");

    /** The {@code beta} key. */
    public static final Param<Tunable> BETA = Param.tunable(
                    "beta", Range.of("0", "1e6"), "The steepness of the output function.")
            .orElse("4");

    /** The {@code threshold} key. */
    public static final Param<Tunable> THRESHOLD = Param.tunable(
                    "threshold", InputSum.WEIGHT, "Where the output function rises.")
            .orElse("0");

    private static final Param<Reference> FROM = Param.signal("from", "The input.");

    /** For a catalogue. */
    public static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            new Schema("transfer", "An output function applied to any signal.", FROM, FUNCTION, BETA, THRESHOLD),
            (settings, wiring) -> {
                Transfer transfer = new Transfer(settings, wiring);
                float[] from = wiring.input(settings.get(FROM)).values();
                float[] to = wiring.output().values();
                return kernels -> transfer.apply(kernels, from, to);
            });

    private final Function function;
    private final Knob beta;
    private final Knob threshold;

    /** From an element's three keys. */
    public Transfer(Settings settings, Wiring wiring) {
        function = (Function) settings.get(FUNCTION);
        beta = wiring.knob(settings.get(BETA));
        threshold = wiring.knob(settings.get(THRESHOLD));
    }

    /** Fills the start of {@code to}. NaN stays NaN, so that the guard sees it. */
    public void apply(Kernels kernels, float[] u, float[] to) {
        float offset = threshold.get();
        float slope = beta.get();
        if (function != Function.LOGISTIC && function != Function.FAST) {
            for (int i = 0; i < u.length; i++) {
                to[i] = of(u[i], offset, slope);
            }
            return;
        }
        float[] x = u;
        if (offset != 0) {
            x = to;
            for (int i = 0; i < u.length; i++) {
                to[i] = u[i] - offset;
            }
        }
        if (function == Function.LOGISTIC) {
            kernels.logistic(x, slope, to, u.length);
        } else {
            kernels.fastSigmoid(x, slope, to, u.length);
        }
    }

    /** What {@link #apply} gives for one value. */
    float of(float u) {
        return of(u, threshold.get(), beta.get());
    }

    private float of(float u, float offset, float slope) {
        float x = u - offset;
        return switch (function) {
            case STEP -> x > 0 ? 1 : x <= 0 ? 0 : x;
            case RECTIFIED -> x <= 0 ? 0 : slope * x;
            case LOGARITHM -> slope * (float) StrictMath.log(x);
            case SEMI_LINEAR -> x < 0 ? offset : offset + slope * u;
            case LINEAR -> slope * x;
            case LOGISTIC -> Kernels.logisticOf(x, slope);
            case FAST -> Kernels.fastSigmoidOf(x, slope);
        };
    }
}
