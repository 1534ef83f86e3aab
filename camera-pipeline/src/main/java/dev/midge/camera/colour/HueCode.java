package dev.midge.camera.colour;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.math.Exp;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;

/** Codes each pixel's hue as a position on a ring, with its saturation as the strength (Lomp et al., 2016). */
public final class HueCode implements Element {
    private static final Param<Reference> FROM = Param.signal("from", "A colour picture.");
    private static final Param<Integer> CELLS =
            Param.integer("cells", 3, 360, "The cells of the hue axis.").orElse("18");
    private static final Param<Double> WIDTH = Param.number(
                    "width", "1deg", "180deg", "The standard deviation of a pixel's bump along that axis.")
            .orElse("15deg");
    private static final Param<Double> PALE = Param.number(
                    "pale", "0%", "100%", "A pixel with no more saturation than this gives nothing.")
            .orElse("35%");
    private static final Param<Double> DARK = Param.number(
                    "dark", "0%", "100%", "Nor does one with no channel brighter than this, whose hue is mostly noise.")
            .orElse("10%");

    /** For a catalogue. */
    public static final ElementType TYPE = new SimpleType(
            new Schema(
                    "hue-code",
                    "A colour picture over its two axes and `hue`: red at 0, green at 120 and blue at 240 degrees."
                            + " Each pixel is a bump at its hue, as high as its saturation.",
                    FROM,
                    CELLS,
                    WIDTH,
                    PALE,
                    DARK),
            (settings, shapes) -> Port.single(shape(settings, shapes.apply(settings.get(FROM)))),
            HueCode::new);

    private final float[] picture;
    private final float[] code;
    private final Axis hues;
    private final double width;
    private final double pale;
    private final double dark;

    private HueCode(Settings settings, Wiring wiring) {
        picture = wiring.input(settings.get(FROM)).values();
        code = wiring.output().values();
        hues = wiring.output().shape().axis(2);
        width = settings.get(WIDTH);
        pale = settings.get(PALE);
        dark = settings.get(DARK);
    }

    private static Shape shape(Settings settings, Shape picture) {
        if (picture.rank() != 3 || picture.axis(2).cells() != 3) {
            throw settings.problem(
                    FROM,
                    "has a shape mismatch: it is " + picture
                            + ", but must have rows, columns, and red, green and blue; use a colour-camera");
        }
        Axis hue = new Axis("hue", 0, 2 * Math.PI, settings.get(CELLS), true, Dimension.ANGLE);
        return new Shape(List.of(picture.axis(0), picture.axis(1), hue));
    }

    @Override
    public void step(Kernels kernels) {
        Arrays.fill(code, 0);
        for (int pixel = 0; pixel < picture.length / 3; pixel++) {
            float red = picture[3 * pixel];
            float green = picture[3 * pixel + 1];
            float blue = picture[3 * pixel + 2];
            float most = Math.max(red, Math.max(green, blue));
            float chroma = most - Math.min(red, Math.min(green, blue));
            if (most > dark && chroma > pale * most) {
                float sixths = most == red
                        ? (green - blue) / chroma
                        : most == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
                paint(pixel * hues.cells(), sixths * Math.PI / 3, chroma / most);
            }
        }
    }

    private void paint(int first, double hue, float saturation) {
        for (int cell = 0; cell < hues.cells(); cell++) {
            double widths = hues.offset(hue, hues.position(cell)) / width;
            if (Math.abs(widths) < 5) {
                code[first + cell] = saturation * Exp.of((float) (-0.5 * widths * widths));
            }
        }
    }
}
