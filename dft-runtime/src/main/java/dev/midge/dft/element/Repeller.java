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
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.math.Exp;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Signal;

/**
 * The obstacle force-lets of Bicho, Mallet and Schoener (2000). Each direction with a distance d repels the heading with
 * a strength that falls as exp(-d / decay), over an angle that widens as the obstacle nears.
 */
final class Repeller {
    private static final Param<Reference> FROM =
            Param.signal("from", "Distances in m, along an axis of bearings from the heading.");
    private static final Param<Tunable> STRENGTH =
            Param.tunable("strength", Range.of("0", "1000/s"), "The rate of repulsion at distance 0.");
    private static final Param<Tunable> DECAY =
            Param.tunable("decay", Range.of("1mm", "1000m"), "The distance over which it falls by e.");
    private static final Param<Tunable> RADIUS =
            Param.tunable("radius", Range.of("1mm", "100m"), "The vehicle's radius.");

    static final ElementType TYPE = SimpleType.ofScalars(
            new Schema("repeller", "A rate of turn, in rad/s, away from obstacles.", FROM, STRENGTH, DECAY, RADIUS),
            Repeller::create,
            Port.OUTPUT);

    private Repeller() {}

    private static Element create(Settings settings, Wiring wiring) {
        Signal distances = wiring.input(settings.get(FROM));
        if (distances.shape().rank() != 1 || distances.shape().axis(0).dimension() != Dimension.ANGLE) {
            throw SimpleType.mismatch(settings, FROM, distances.shape(), "but must have one axis of angles");
        }
        Axis axis = distances.shape().axis(0);
        if (axis.cellSize() >= Math.PI) {
            throw settings.problem(FROM, "has cells of 180 degrees or more; each must be the cone of one sensor");
        }
        double cone = StrictMath.tan(axis.cellSize() / 2);
        Knob strength = wiring.knob(settings.get(STRENGTH));
        Knob decay = wiring.knob(settings.get(DECAY));
        Knob radius = wiring.knob(settings.get(RADIUS));
        Signal output = wiring.output();
        return kernels -> {
            double turn = 0;
            for (int i = 0; i < axis.cells(); i++) {
                float distance = Math.max(0, distances.values()[i]);
                double bearing = Trig.wrap(axis.position(i));
                double z = bearing / Trig.atan(cone + radius.get() / (radius.get() + distance));
                turn -= bearing * Exp.of((float) (-distance / decay.get() - z * z / 2));
            }
            output.set((float) (strength.get() * turn));
        };
    }
}
