package dev.midge.dft.element;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/**
 * How obstructed each direction is, for a disc that turns to it as tightly as it can and then goes straight. A surface
 * counts by how deep the disc would cut into it, and by how soon.
 */
final class Obstruction implements Element {
    private static final Range LENGTHS = Range.of("0", "100km");
    private static final Param<Reference> FROM = Param.signal("from", "Distances in m, along one axis of directions.");
    private static final Param<Tunable> RADIUS =
            Param.tunable("radius", Range.of("1mm", "100km"), "The disc's radius, with its margin.");
    private static final Param<Tunable> WITHIN =
            Param.tunable("within", Range.of("1mm", "100km"), "How far it looks along each path.");
    private static final Param<Tunable> TURN =
            Param.tunable("turn-radius", LENGTHS, "Its tightest turn.").orElse("0");
    private static final Param<Tunable> AHEAD = Param.tunable(
                    "ahead", Range.of("-720deg", "720deg"), "The direction in which it moves now.")
            .orElse("0");
    /** What is at the end of a path counts for this much less than what is at its start. */
    private static final double FADING = 0.8;

    static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            new Schema(
                    "obstruction",
                    "For each direction, from 0 for a clear way to 1 for a surface dead ahead and at hand.",
                    List.of(FROM, RADIUS, WITHIN, TURN, AHEAD)),
            Obstruction::new);

    private final float[] distances;
    private final float[] to;
    private final Axis axis;
    private final Knob radius;
    private final Knob within;
    private final Knob turnRadius;
    private final Knob ahead;
    /** For each cell, its angle from ahead, and that angle's cosine and sine. */
    private final double[] angles;

    private final double[] cosines;
    private final double[] sines;

    private Obstruction(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        if (source.shape().rank() != 1 || source.shape().axis(0).dimension() != Dimension.ANGLE) {
            throw SimpleType.mismatch(settings, FROM, source.shape(), "but must have one axis of angles");
        }
        distances = source.values();
        to = wiring.output().values();
        axis = source.shape().axis(0);
        radius = wiring.knob(settings.get(RADIUS));
        within = wiring.knob(settings.get(WITHIN));
        turnRadius = wiring.knob(settings.get(TURN));
        ahead = wiring.knob(settings.get(AHEAD));
        angles = new double[to.length];
        cosines = new double[to.length];
        sines = new double[to.length];
    }

    @Override
    public void step(Kernels kernels) {
        Arrays.fill(to, 0);
        boolean aimed = false;
        for (int i = 0; i < to.length; i++) {
            // A cell stands for its whole sector, which is wider the farther it is.
            double reach = radius.get() + distances[i] * axis.cellSize() / 2;
            if (!(distances[i] > within.get() + reach)) {
                if (!aimed) {
                    aim();
                    aimed = true;
                }
                obstruct(distances[i] * cosines[i], distances[i] * sines[i], reach, 1);
                obstruct(distances[i] * cosines[i], -distances[i] * sines[i], reach, -1);
            }
        }
    }

    private void aim() {
        for (int i = 0; i < to.length; i++) {
            angles[i] = Trig.wrap(axis.position(i) - ahead.get());
            cosines[i] = Trig.cos(angles[i]);
            sines[i] = Trig.sin(angles[i]);
        }
    }

    /** For the paths that turn to one side, with a point that lies so far ahead, and so far towards that side. */
    private void obstruct(double forward, double aside, double reach, int side) {
        double turn = turnRadius.get();
        double roundAt = turn == 0 ? 0 : StrictMath.atan2(forward, turn - aside);
        double offArc = Math.abs(Math.sqrt(forward * forward + (turn - aside) * (turn - aside)) - turn);
        for (int i = 0; i < to.length; i++) {
            double angle = side * angles[i];
            if (angle >= 0) {
                double sine = side * sines[i];
                double x = forward - turn * sine;
                double y = aside - turn * (1 - cosines[i]);
                double along = x * cosines[i] + y * sine;
                double across = y * cosines[i] - x * sine;
                double beyond = Math.max(0, turn * angle + along - within.get());
                double cost = along > 0
                        ? cost(Math.sqrt(across * across + beyond * beyond) / reach, turn * angle + along - beyond)
                        : 0;
                if (roundAt > 0 && roundAt < angle && turn * roundAt < within.get()) {
                    cost = Math.max(cost, cost(offArc / reach, turn * roundAt));
                }
                to[i] = (float) Math.max(to[i], cost);
            }
        }
    }

    private double cost(double miss, double travelled) {
        return Math.max(0, 1 - miss) * (1 - FADING * travelled / within.get());
    }
}
