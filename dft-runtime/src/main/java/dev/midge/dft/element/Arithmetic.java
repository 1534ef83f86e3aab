package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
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
import dev.midge.dft.field.InputSum;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Elements that compute each cell from the same cell of their inputs. */
final class Arithmetic {
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<Tunable> FACTOR = Param.tunable("gain", InputSum.WEIGHT, "The factor.");
    private static final Param<Tunable> OFFSET =
            Param.tunable("offset", Range.ANY, "Added to every cell.").orElse("0");
    private static final Param<List<Settings>> STATED_AXES = Param.section(
                    "axes",
                    Axis.SCHEMA,
                    "Its axes, where it is in a loop with no field to fix them; `[]` is a single number.")
            .list(0, 4)
            .optional();
    private static final Param<List<Reference>> OF =
            Param.signal("of", "Signals of one shape, or single numbers.").list(2, 256);
    private static final Param<List<Tunable>> RANGE =
            Param.tunable("range", Range.ANY, "The least and the most.").list(2, 2);
    private static final Param<Reference> X = Param.signal("x", "The vector's first component.");
    private static final Param<Reference> Y = Param.signal("y", "Its second component.");
    private static final Param<Reference> ANGLE = Param.signal("angle", "The turn, in rad, from x towards y.");

    static final ElementType GAIN =
            SimpleType.shapedLike(FROM, new Schema("gain", "A signal times a factor.", FROM, FACTOR), Arithmetic::gain);

    static final ElementType SUM = new SimpleType(
            new Schema("sum", "A weighted sum of signals.", InputSum.INPUTS, OFFSET, STATED_AXES),
            (settings, shapes) -> settings.find(STATED_AXES).isPresent()
                    ? Port.single(Shape.read(settings))
                    : widest(InputSum.sources(settings), shapes),
            Arithmetic::sum);

    static final ElementType PRODUCT = new SimpleType(
            new Schema("product", "Signals multiplied cell by cell.", OF),
            (settings, shapes) -> widest(settings.get(OF), shapes),
            Arithmetic::product);

    static final ElementType LIMIT = SimpleType.shapedLike(
            FROM, new Schema("limit", "A signal held within a range.", FROM, RANGE), Arithmetic::limit);

    static final ElementType ROTATE = SimpleType.ofScalars(
            new Schema("rotate", "A vector turned by an angle. Outputs: `x`, `y`.", X, Y, ANGLE),
            Arithmetic::rotate,
            "x",
            "y");

    private Arithmetic() {}

    private static List<Port> widest(List<Reference> inputs, Function<Reference, Shape> shapes) {
        return Port.single(inputs.stream()
                .map(shapes)
                .filter(shape -> shape.rank() > 0)
                .findFirst()
                .orElse(Shape.SCALAR));
    }

    private static Element gain(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        Knob gain = wiring.knob(settings.get(FACTOR));
        return kernels -> {
            float factor = gain.get();
            for (int i = 0; i < to.length; i++) {
                to[i] = factor * from[i];
            }
        };
    }

    private static Element sum(Settings settings, Wiring wiring) {
        InputSum inputs = new InputSum(settings, wiring.output().shape(), wiring);
        Knob offset = wiring.knob(settings.get(OFFSET));
        float[] to = wiring.output().values();
        return kernels -> {
            float[] pattern = inputs.pattern(kernels);
            float level = inputs.level() + offset.get();
            for (int i = 0; i < to.length; i++) {
                to[i] = pattern[i] + level;
            }
        };
    }

    private static Element product(Settings settings, Wiring wiring) {
        Signal output = wiring.output();
        float[][] factors = settings.get(OF).stream()
                .map(of -> wiring.input(of, output.shape()).values())
                .toArray(float[][]::new);
        float[] to = output.values();
        return kernels -> {
            Arrays.fill(to, 1);
            for (float[] factor : factors) {
                int stride = factor.length == 1 ? 0 : 1;
                for (int i = 0; i < to.length; i++) {
                    to[i] *= factor[i * stride];
                }
            }
        };
    }

    private static Element limit(Settings settings, Wiring wiring) {
        List<Tunable> range = settings.get(RANGE);
        if (range.get(0) instanceof Tunable.Fixed low && range.get(1) instanceof Tunable.Fixed high) {
            Quantity.span(low.quantity(), high.quantity());
        }
        Knob least = wiring.knob(range.get(0));
        Knob most = wiring.knob(range.get(1));
        wiring.keepInOrder(least, most);
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        return kernels -> {
            for (int i = 0; i < to.length; i++) {
                to[i] = Math.max(least.get(), Math.min(most.get(), from[i]));
            }
        };
    }

    private static Element rotate(Settings settings, Wiring wiring) {
        Signal x = wiring.scalar(settings.get(X));
        Signal y = wiring.scalar(settings.get(Y));
        Signal angle = wiring.scalar(settings.get(ANGLE));
        Signal turnedX = wiring.output("x");
        Signal turnedY = wiring.output("y");
        return kernels -> {
            double cos = Trig.cos(angle.get());
            double sin = Trig.sin(angle.get());
            turnedX.set((float) (cos * x.get() - sin * y.get()));
            turnedY.set((float) (sin * x.get() + cos * y.get()));
        };
    }
}
