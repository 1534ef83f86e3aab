package dev.midge.dft.element;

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

/** A first-order filter: {@code tau dy/dt = x - y}. */
final class LowPass {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<Tunable> TAU =
            Param.tunable("tau", Range.of("100us", "100000s"), "The time constant; at least 4 steps.");

    static final ElementType TYPE = SimpleType.shapedLike(
            FROM, new Schema("low-pass", "A signal smoothed over time, from 0.", FROM, TAU), LowPass::create);

    private LowPass() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        Knob tau = wiring.timeConstant(settings.get(TAU));
        float stepSeconds = wiring.stepSeconds();
        return kernels -> kernels.relax(to, from, 0, stepSeconds / tau.get(), to.length);
    }
}
