package dev.midge.dft.element;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Border;
import dev.midge.dft.kernel.Stencil;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/** Elements whose weights are given number by number. */
final class Weights {
    private static final int MOST_PRODUCTS = 1 << 28;
    private static final Param<Reference> FROM = Param.signal("from", "The input.");
    private static final Param<float[]> VALUES = Param.numbers("values", "The numbers, row-major.");
    private static final Param<List<Settings>> ANY_AXES = Shape.AXES.optional();
    private static final Param<Reference> KERNEL =
            Param.signal("kernel", "A signal with as many axes, such as a pattern. Its middle cell is the centre.");
    private static final Param<Border> BORDER = Param.choice(
                    "border", Border.class, "What lies past the ends; by default as each axis says.")
            .optional();

    static final ElementType PATTERN = SimpleType.withAxes(
            new Schema(
                    "pattern",
                    "Fixed values over some axes. In a `product`, it weights a signal cell by cell.",
                    List.of(Shape.AXES, VALUES)),
            (settings, wiring) -> {
                float[] to = wiring.output().values();
                System.arraycopy(counted(settings, to.length), 0, to, 0, to.length);
                return kernels -> {};
            });

    static final ElementType MATRIX = new SimpleType(
            new Schema(
                    "matrix",
                    "A weight from every cell of the input to every cell of the output: a row for each input cell. With no axes it gives one number.",
                    List.of(FROM, ANY_AXES, VALUES)),
            (settings, shapes) -> Port.single(Shape.readOrScalar(settings)),
            Weights::matrix);

    static final ElementType CONVOLUTION = SimpleType.shapedLike(
            FROM,
            new Schema("convolution", "A signal convolved with any kernel, cell by cell.", FROM, KERNEL, BORDER),
            Weights::convolution);

    private Weights() {}

    private static float[] counted(Settings settings, long count) {
        float[] values = settings.get(VALUES);
        if (values.length != count) {
            throw settings.problem(
                    VALUES, "has a shape mismatch: it needs " + count + " numbers, but has " + values.length);
        }
        return values;
    }

    private static Element matrix(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        float[] weights = counted(settings, (long) from.length * to.length);
        return kernels -> {
            Arrays.fill(to, 0);
            for (int i = 0; i < from.length; i++) {
                for (int j = 0; j < to.length; j++) {
                    to[j] += from[i] * weights[i * to.length + j];
                }
            }
        };
    }

    private static Element convolution(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        Signal kernel = wiring.input(settings.get(KERNEL));
        Shape shape = source.shape();
        if (kernel.shape().rank() != shape.rank()
                || shape.rank() == 0
                || shape.cellCount() * kernel.shape().cellCount() > MOST_PRODUCTS) {
            throw settings.problem(
                    KERNEL,
                    "has a shape mismatch: it needs the input's number of axes, at least 1, and at most "
                            + MOST_PRODUCTS + " products a step");
        }
        List<Border> borders = shape.axes().stream()
                .map(axis -> settings.find(BORDER).orElse(Border.of(axis)))
                .toList();
        if (Stencil.paddedCells(shape, kernel.shape()) > Blueprint.MAX_CELLS) {
            throw settings.problem(
                    KERNEL,
                    "is too large: with its borders the input would have over " + Blueprint.MAX_CELLS + " cells");
        }
        Stencil stencil = new Stencil(shape, kernel.shape(), borders, wiring.scratch());
        float[] to = wiring.output().values();
        return kernels ->
                System.arraycopy(stencil.apply(kernels, source.values(), kernel.values()), 0, to, 0, to.length);
    }
}
