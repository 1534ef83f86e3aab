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
import dev.midge.dft.math.Exp;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.Arrays;
import java.util.List;

/** Codes each pixel's hue as a position on a ring, with its saturation as the strength (Lomp et al., 2016). */
public final class HueCode {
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
                    List.of(FROM, CELLS, WIDTH, PALE, DARK)),
            (settings, shapes) -> Port.single(shape(settings, shapes.apply(settings.get(FROM)))),
            HueCode::create);

    private HueCode() {}

    private static Shape shape(Settings settings, Shape picture) {
        if (picture.rank() != 3 || picture.axis(2).cells() != 3) {
            String wanted = "but must have rows, columns, and red, green and blue; use a colour-camera";
            throw SimpleType.mismatch(settings, FROM, picture, wanted);
        }
        Axis hue = new Axis("hue", 0, 2 * Math.PI, settings.get(CELLS), true, Dimension.ANGLE);
        return new Shape(List.of(picture.axis(0), picture.axis(1), hue));
    }

    private static Element create(Settings settings, Wiring wiring) {
        float[] picture = wiring.input(settings.get(FROM)).values();
        float[] code = wiring.output().values();
        Axis hues = wiring.output().shape().axis(2);
        double width = settings.get(WIDTH);
        double pale = settings.get(PALE);
        double dark = settings.get(DARK);
        return kernels -> {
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
                    paint(code, pixel * hues.cells(), hues, width, sixths * Math.PI / 3, chroma / most);
                }
            }
        };
    }

    private static void paint(float[] code, int first, Axis hues, double width, double hue, float saturation) {
        for (int cell = 0; cell < hues.cells(); cell++) {
            double widths = hues.offset(hue, hues.position(cell)) / width;
            if (Math.abs(widths) < 5) {
                code[first + cell] = saturation * Exp.of((float) (-0.5 * widths * widths));
            }
        }
    }
}
