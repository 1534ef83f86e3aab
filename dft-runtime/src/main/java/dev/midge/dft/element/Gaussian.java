package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.field.InputSum;
import dev.midge.dft.field.Lobe;
import dev.midge.dft.field.Widths;
import dev.midge.dft.kernel.Blur;
import dev.midge.dft.kernel.Scratch;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** A Gaussian coupling as an element of its own. */
final class Gaussian {
    private static final Param<Reference> FROM = Param.signal("from", "The input; its axes decide the borders.");
    private static final Param<List<Tunable>> WIDTH = Widths.param("width", "The reach.");
    private static final Param<Tunable> STRENGTH = Param.tunable(
                    "strength", InputSum.WEIGHT, "The total weight under the Gaussian.")
            .orElse("1");

    static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            new Schema("gaussian", "A signal convolved with a Gaussian.", FROM, WIDTH, STRENGTH),
            Gaussian::create);

    private Gaussian() {}

    private static Element create(Settings settings, Wiring wiring) {
        Signal from = wiring.input(settings.get(FROM));
        Scratch scratch = wiring.scratch();
        Blur blur = Lobe.gaussian(from.shape(), settings, WIDTH, wiring);
        Knob strength = wiring.knob(settings.get(STRENGTH));
        float[] to = wiring.output().values();
        return kernels ->
                kernels.addScaled(strength.get(), blur.apply(kernels, from.values()), scratch.zeros(), to, to.length);
    }
}
