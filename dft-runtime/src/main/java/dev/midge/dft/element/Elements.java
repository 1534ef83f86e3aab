package dev.midge.dft.element;

import dev.midge.dft.adaptive.AdaptiveElements;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.field.Dynamics;
import dev.midge.dft.field.Interaction;
import dev.midge.dft.field.Transfer;
import java.util.List;

/** The built-in element types. */
public final class Elements {
    /** Every type that needs nothing but this module. */
    public static final Catalogue<ElementType> CATALOGUE = new Catalogue<ElementType>(
                    "type",
                    List.of(
                            Dynamics.FIELD,
                            Dynamics.NODE,
                            Sources.CONSTANT,
                            Sources.BUMP,
                            Arithmetic.GAIN,
                            Arithmetic.SUM,
                            Arithmetic.PRODUCT,
                            Arithmetic.LIMIT,
                            Arithmetic.ROTATE,
                            Polar.TYPE,
                            Gaussian.TYPE,
                            Projection.EXPAND,
                            Projection.CONTRACT,
                            Attractor.TYPE,
                            Integrator.TYPE,
                            LowPass.TYPE,
                            Interaction.TYPE,
                            Transfer.TYPE,
                            Learning.TRACE,
                            Learning.HEBB,
                            Weights.PATTERN,
                            Weights.MATRIX,
                            Weights.CONVOLUTION,
                            Grids.RESAMPLE,
                            Grids.SHIFT,
                            Grids.STACK,
                            Diagonals.EXPAND,
                            Diagonals.SUM,
                            Timing.TIMED,
                            Timing.DELAY,
                            NoiseSource.TYPE,
                            Repeller.TYPE,
                            Obstruction.TYPE,
                            Polar.WRAP))
            .with(AdaptiveElements.TYPES);

    private Elements() {}
}
