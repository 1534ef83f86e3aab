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
import dev.midge.dft.kernel.Border;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    static final ElementType PATTERN = new SimpleType(
            new Schema(
                    "pattern",
                    "Fixed values over some axes. In a `product`, it weights a signal cell by cell.",
                    Shape.AXES,
                    VALUES),
            (settings, shapes) -> Port.single(Shape.read(settings)),
            (settings, wiring) -> {
                float[] to = wiring.output().values();
                System.arraycopy(counted(settings, VALUES, to.length), 0, to, 0, to.length);
                return kernels -> {};
            });

    static final ElementType MATRIX = new SimpleType(
            new Schema(
                    "matrix",
                    "A weight from every cell of the input to every cell of the output: a row for each input cell. With no axes it gives one number.",
                    FROM,
                    ANY_AXES,
                    VALUES),
            (settings, shapes) ->
                    Port.single(settings.find(ANY_AXES).isPresent() ? Shape.read(settings) : Shape.SCALAR),
            Weights::matrix);

    static final ElementType CONVOLUTION = SimpleType.shapedLike(
            FROM,
            new Schema("convolution", "A signal convolved with any kernel, cell by cell.", FROM, KERNEL, BORDER),
            Weights::convolution);

    private Weights() {}

    static float[] counted(Settings settings, Param<float[]> param, long count) {
        if (settings.get(param).length != count) {
            throw settings.problem(
                    param,
                    "has a shape mismatch: it needs " + count + " numbers, but has " + settings.get(param).length);
        }
        return settings.get(param);
    }

    private static Element matrix(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        float[] weights = counted(settings, VALUES, (long) from.length * to.length);
        return kernels -> {
            Arrays.fill(to, 0);
            for (int i = 0; i < from.length; i++) {
                for (int j = 0; j < to.length; j++) {
                    to[j] += from[i] * weights[i * to.length + j];
                }
            }
        };
    }

    /** Each weight adds a shifted copy of the input; a table for each axis says where its cells come from. */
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
        int rank = shape.rank();
        int[] lengths = shape.axes().stream().mapToInt(Axis::cells).toArray();
        int[] sides = kernel.shape().axes().stream().mapToInt(Axis::cells).toArray();
        int[][] origins = IntStream.range(0, rank)
                .mapToObj(a -> IntStream.range(0, lengths[a] + sides[a] - 1)
                        .map(i -> settings.find(BORDER)
                                .orElse(Border.of(shape.axis(a)))
                                .cell(i - (sides[a] - 1) + sides[a] / 2, lengths[a]))
                        .toArray())
                .toArray(int[][]::new);
        int[] offsets = new int[rank];
        float[] to = wiring.output().values();
        return kernels -> {
            Arrays.fill(to, 0);
            for (int k = 0; k < kernel.values().length; k++) {
                for (int a = rank - 1, rest = k; a >= 0; rest /= sides[a--]) {
                    offsets[a] = sides[a] - 1 - rest % sides[a];
                }
                addShifted(kernel.values()[k], source.values(), to, origins, offsets, lengths, 0, 0, 0);
            }
        };
    }

    private static void addShifted(
            float weight,
            float[] from,
            float[] to,
            int[][] origins,
            int[] offsets,
            int[] lengths,
            int axis,
            int fromRow,
            int toRow) {
        for (int i = 0; i < lengths[axis]; i++) {
            int origin = origins[axis][i + offsets[axis]];
            if (origin >= 0 && axis == lengths.length - 1) {
                to[toRow * lengths[axis] + i] += weight * from[fromRow * lengths[axis] + origin];
            } else if (origin >= 0) {
                addShifted(
                        weight,
                        from,
                        to,
                        origins,
                        offsets,
                        lengths,
                        axis + 1,
                        fromRow * lengths[axis] + origin,
                        toRow * lengths[axis] + i);
            }
        }
    }
}
