package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Blur;
import dev.midge.dft.kernel.Border;
import dev.midge.dft.kernel.Taps;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One separable part of an interaction kernel. */
public final class Lobe {

    static final Param<Tunable> STRENGTH = Param.tunable(
            "strength", InputSum.WEIGHT, "The total weight; or, if not normalised, the weight at the centre.");

    private static final Param<List<Tunable>> WIDTH =
            Widths.param("width", "How far it spreads; for a box, half its side.");
    private static final Param<Profile.Form> FORM =
            Param.choice("form", Profile.Form.class, "Its profile.").orElse("gaussian");
    private static final Param<List<Quantity>> SHIFT = Param.quantity("shift", "Moves its centre, along each axis.")
            .list(1, 4)
            .optional();
    private static final Param<List<Integer>> REACH = Param.integer(
                    "reach", 0, Profile.MOST_REACH, "Where it is cut off, in cells each way; by default 5 widths.")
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
            List.of(STRENGTH, WIDTH, FORM, SHIFT, REACH, FIT, NORMALISE, BORDER));

    private Lobe() {}

    /** A Gaussian of total weight 1, with the widths under a key and each axis's own border. */
    public static Blur gaussian(Shape shape, Settings settings, Param<List<Tunable>> key, Wiring wiring) {
        Knob[] widths = Widths.along(shape, settings, key, wiring);
        List<Taps> taps = new ArrayList<>();
        for (Axis axis : shape.axes()) {
            Profile.Cut cut = new Profile.Cut(Profile.Form.GAUSSIAN, 0, Optional.empty(), true, true, Border.of(axis));
            taps.add(new Profile(widths[taps.size()], axis, cut));
        }
        return new Blur(shape, taps, wiring.scratch());
    }

    static Blur read(Settings lobe, Shape shape, Wiring wiring) {
        Knob[] widths = Widths.along(shape, lobe, WIDTH, wiring);
        boolean driven = lobe.get(WIDTH).stream().anyMatch(Tunable.Driven.class::isInstance);
        boolean fitsAxis = lobe.get(FIT) && lobe.find(SHIFT).isEmpty();
        if (driven && !fitsAxis && lobe.find(REACH).isEmpty()) {
            throw lobe.problem("needs a reach, since a signal drives its width and it is shifted or does not fit");
        }
        List<Taps> taps = new ArrayList<>();
        for (Axis axis : shape.axes()) {
            int a = taps.size();
            double shift = pick(lobe, SHIFT, shape, a)
                    .map(value -> value.in(axis.dimension()))
                    .orElse(0.0);
            Border border = pick(lobe, BORDER, shape, a).orElse(Border.of(axis));
            Optional<Integer> reach = pick(lobe, REACH, shape, a);
            Profile.Cut cut = new Profile.Cut(
                    lobe.get(FORM), shift / axis.cellSize(), reach, lobe.get(FIT), lobe.get(NORMALISE), border);
            Profile profile = new Profile(widths[a], axis, cut);
            if (2.0 * profile.mostReach() / axis.cells() * shape.cellCount() > 2.0 * Blueprint.MAX_CELLS) {
                throw lobe.problem("reaches too far beyond its field; narrow it, or leave fit true");
            }
            taps.add(profile);
        }
        return new Blur(shape, taps, wiring.scratch());
    }

    private static <T> Optional<T> pick(Settings lobe, Param<List<T>> param, Shape shape, int axis) {
        return lobe.find(param).map(values -> {
            if (values.size() != 1 && values.size() != shape.rank()) {
                throw lobe.problem(param, "needs one value, or one for each axis of " + shape);
            }
            return values.get(values.size() == 1 ? 0 : axis);
        });
    }
}
