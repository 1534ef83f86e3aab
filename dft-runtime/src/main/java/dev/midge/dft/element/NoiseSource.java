package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.field.Lobe;
import dev.midge.dft.field.Widths;
import dev.midge.dft.kernel.Blur;
import dev.midge.dft.math.Noise;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;

/** Noise as an input: as a field's own, and correlated in space where it has a width. */
final class NoiseSource {
    private static final Param<List<Settings>> ANY_AXES = Shape.AXES.optional();
    private static final Param<Tunable> STRENGTH = Param.tunable("strength", InputSum.WEIGHT, "As a field's `noise`.");
    private static final Param<List<Tunable>> WIDTH =
            Widths.param("width", "Blurs it with a Gaussian of total weight 1.").optional();

    static final ElementType TYPE = new SimpleType(
            new Schema(
                    "noise",
                    "Noise that is white in time: strength / sqrt(step x cell volume) times a normal number.",
                    List.of(ANY_AXES, STRENGTH, WIDTH)),
            (settings, shapes) -> Port.single(Shape.readOrScalar(settings)),
            NoiseSource::create);

    private NoiseSource() {}

    private static Element create(Settings settings, Wiring wiring) {
        Shape shape = wiring.output().shape();
        float[] to = wiring.output().values();
        Knob strength = wiring.knob(settings.get(STRENGTH));
        Noise noise = wiring.noise();
        float scale = (float) (1 / Math.sqrt(wiring.stepSeconds() * shape.cellVolume()));
        Blur blur = settings.find(WIDTH).isPresent() ? Lobe.gaussian(shape, settings, WIDTH, wiring) : null;
        return kernels -> {
            Arrays.fill(to, 0);
            if (strength.get() != 0) {
                noise.addNormal(strength.get() * scale, to, to.length);
            }
            if (blur != null) {
                System.arraycopy(blur.apply(kernels, to), 0, to, 0, to.length);
            }
        };
    }
}
