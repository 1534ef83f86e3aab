package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Signal;

/** A vector as a length and a direction. */
final class Polar {
    private static final Param<Reference> X = Param.signal("x", "The vector's first component.");
    private static final Param<Reference> Y = Param.signal("y", "Its second component.");

    static final ElementType TYPE = SimpleType.ofScalars(
            new Schema(
                    "polar",
                    "A vector's length, and its angle in rad from x towards y. Outputs: `length`, `angle`.",
                    X,
                    Y),
            Polar::create,
            "length",
            "angle");

    private static final Param<Reference> FROM = Param.signal("from", "An angle in rad.");

    static final ElementType WRAP = SimpleType.ofScalars(
            new Schema("wrap", "The same angle, between -180 and 180 degrees.", FROM),
            (settings, wiring) -> {
                Signal from = wiring.scalar(settings.get(FROM));
                Signal to = wiring.output();
                return kernels -> to.set((float) Trig.wrap(from.get()));
            },
            Port.OUTPUT);

    private Polar() {}

    private static Element create(Settings settings, Wiring wiring) {
        Signal x = wiring.scalar(settings.get(X));
        Signal y = wiring.scalar(settings.get(Y));
        Signal length = wiring.output("length");
        Signal angle = wiring.output("angle");
        return kernels -> {
            length.set((float) Math.sqrt((double) x.get() * x.get() + (double) y.get() * y.get()));
            angle.set((float) StrictMath.atan2(y.get(), x.get()));
        };
    }
}
