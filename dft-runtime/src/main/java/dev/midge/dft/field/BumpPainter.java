package dev.midge.dft.field;

import dev.midge.dft.engine.Knob;
import dev.midge.dft.math.Exp;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;

/** Draws a Gaussian over a shape. On a ring, distance is the shorter way round. {@code widths} has one standard deviation for each axis. */
public record BumpPainter(Shape shape, Knob[] widths) {
    /** Beyond this exponent a factor is 0, which keeps products of four from becoming subnormal. */
    private static final float CUT_OFF = 20;

    /** Fills {@code to} with a bump of this height at {@code centre}, which has a position for each axis. */
    public void paint(float[] centre, float height, float[] to) {
        to[0] = height;
        int painted = 1;
        // Grows from the fastest axis outwards. Cell 0 is the pattern for the others, so it is scaled last.
        for (int a = shape.rank() - 1; a >= 0; a--) {
            Axis axis = shape.axis(a);
            for (int cell = axis.cells() - 1; cell >= 0; cell--) {
                float z = (float) (axis.offset(centre[a], axis.position(cell)) / widths[a].get());
                float exponent = 0.5f * z * z;
                float factor = exponent > CUT_OFF ? 0 : Exp.of(-exponent);
                for (int i = 0; i < painted; i++) {
                    to[cell * painted + i] = factor * to[i];
                }
            }
            painted *= axis.cells();
        }
    }
}
