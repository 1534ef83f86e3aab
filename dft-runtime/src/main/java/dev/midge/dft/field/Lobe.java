package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.kernel.Blur;
import dev.midge.dft.kernel.Border;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One separable part of an interaction kernel. */
public final class Lobe {
    /** Its profile along each axis. */
    private enum Form {
        GAUSSIAN,
        BOX
    }

    static final Param<Tunable> STRENGTH = Param.tunable(
            "strength", InputSum.WEIGHT, "The total weight; or, if not normalised, the weight at the centre.");

    private static final double USUAL_REACH_IN_WIDTHS = 5;
    private static final int MOST_REACH = 4096;
    private static final Param<List<Quantity>> WIDTH =
            Widths.param("width", "How far it spreads; for a box, half its side.");
    private static final Param<Form> FORM =
            Param.choice("form", Form.class, "Its profile.").orElse("gaussian");
    private static final Param<List<Quantity>> SHIFT = Param.quantity("shift", "Moves its centre, along each axis.")
            .list(1, 4)
            .optional();
    private static final Param<List<Integer>> REACH = Param.integer(
                    "reach", 0, MOST_REACH, "Where it is cut off, in cells each way; by default 5 widths.")
            .list(1, 4)
            .optional();
    private static final Param<Boolean> FIT = Param.flag(
                    "fit", "Cuts it to the axis too, so that no cell of a ring counts twice.")
            .orElse("true");
    private static final Param<Boolean> NORMALISE = Param.flag(
                    "normalise", "Scales its weights to a sum of 1 after the cut.")
            .orElse("true");
    private static final Param<List<Border>> BORDER = Param.choice(
                    "border", Border.class, "What lies past the ends; by default as each axis says.")
            .list(1, 4)
            .optional();

    static final Schema SCHEMA = new Schema(
            "lobe",
            "One part of an interaction kernel. A list has one value, or one for each axis.",
            STRENGTH,
            WIDTH,
            FORM,
            SHIFT,
            REACH,
            FIT,
            NORMALISE,
            BORDER);

    private record Profile(
            double width, double shift, int reach, boolean fit, boolean normalise, Form form, Border border) {}

    private Lobe() {}

    /** A Gaussian of total weight 1, with each axis's own border. */
    public static Blur gaussian(Shape shape, List<Quantity> widths, Scratch scratch) {
        double[] along = Widths.along(shape, widths);
        IntFunction<Profile> profile = a -> {
            double width = along[a] / shape.axis(a).cellSize();
            return new Profile(width, 0, usualReach(width), true, true, Form.GAUSSIAN, Border.of(shape.axis(a)));
        };
        return blur(shape, profile, scratch);
    }

    static Blur read(Settings lobe, Shape shape, Scratch scratch) {
        double[] widths = Widths.along(shape, lobe.get(WIDTH));
        IntFunction<Profile> profile = a -> {
            Axis axis = shape.axis(a);
            double width = widths[a] / axis.cellSize();
            double shift = pick(lobe, SHIFT, shape, a)
                            .map(value -> value.in(axis.dimension()))
                            .orElse(0.0)
                    / axis.cellSize();
            int reach = pick(lobe, REACH, shape, a)
                    .orElse(usualReach(
                            lobe.get(FORM) == Form.BOX
                                    ? (width + Math.abs(shift)) / USUAL_REACH_IN_WIDTHS
                                    : width + Math.abs(shift) / USUAL_REACH_IN_WIDTHS));
            if (!lobe.get(FIT)
                    && (reach > MOST_REACH || 2.0 * reach / axis.cells() * shape.cellCount() > Blueprint.MAX_CELLS)) {
                throw lobe.problem("reaches too far beyond its field; narrow it, or leave fit true");
            }
            return new Profile(
                    width,
                    shift,
                    reach,
                    lobe.get(FIT),
                    lobe.get(NORMALISE),
                    lobe.get(FORM),
                    pick(lobe, BORDER, shape, a).orElse(Border.of(axis)));
        };
        return blur(shape, profile, scratch);
    }

    private static <T> Optional<T> pick(Settings lobe, Param<List<T>> param, Shape shape, int axis) {
        return lobe.find(param).map(values -> {
            if (values.size() != 1 && values.size() != shape.rank()) {
                throw lobe.problem(param, "needs one value, or one for each axis of " + shape);
            }
            return values.get(values.size() == 1 ? 0 : axis);
        });
    }

    private static int usualReach(double width) {
        return (int) Math.ceil(USUAL_REACH_IN_WIDTHS * width - 1e-6);
    }

    private static Blur blur(Shape shape, IntFunction<Profile> profiles, Scratch scratch) {
        return new Blur(
                shape,
                IntStream.range(0, shape.rank())
                        .mapToObj(a -> taps(profiles.apply(a), shape.axis(a).cells()))
                        .toList(),
                scratch);
    }

    private static Blur.Taps taps(Profile profile, int cells) {
        boolean ring = profile.fit && profile.border == Border.WRAP;
        int reach = profile.fit ? Math.min(profile.reach, ring ? cells / 2 : cells - 1) : profile.reach;
        double[] weights = new double[2 * reach + 1];
        for (int k = -reach; k <= reach; k++) {
            double z = (k - profile.shift) / profile.width;
            // On a ring of even length, the opposite cell is reached from both sides.
            double share = ring && 2 * Math.abs(k) == cells ? 0.5 : 1;
            weights[reach + k] =
                    share * (profile.form == Form.BOX ? (Math.abs(z) <= 1 ? 1 : 0) : StrictMath.exp(-0.5 * z * z));
        }
        double total = profile.normalise
                ? Math.max(Double.MIN_NORMAL, Arrays.stream(weights).reduce(0, Double::sum))
                : 1;
        float[] taps = new float[weights.length];
        for (int k = 0; k < taps.length; k++) {
            taps[k] = weights[k] / total < 1e-20 ? 0 : (float) (weights[k] / total);
        }
        return new Blur.Taps(taps, profile.border);
    }
}
