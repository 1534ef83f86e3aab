package dev.midge.dft.signal;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The axes of a signal, slowest first: values are stored row-major. A single number has no axes. */
public record Shape(List<Axis> axes) {
    /** A single number. */
    public static final Shape SCALAR = new Shape(List.of());

    /** The {@code axes} key of an element. */
    public static final Param<List<Settings>> AXES =
            Param.section("axes", Axis.SCHEMA, "The axes, slowest first.").list(1, 4);

    /** Copies the list. */
    public Shape {
        axes = List.copyOf(axes);
    }

    /** The shape under an element's {@link #AXES} key. */
    public static Shape read(Settings settings) {
        List<Axis> axes = settings.get(AXES).stream().map(Axis::read).toList();
        if (axes.stream().map(Axis::name).distinct().count() < axes.size()) {
            throw settings.problem(AXES, "needs a different name for each axis");
        }
        return new Shape(axes);
    }

    /** The shape under an element's {@link #AXES} key, or a single number where it has none. */
    public static Shape readOrScalar(Settings settings) {
        return settings.find(AXES).isPresent() ? read(settings) : SCALAR;
    }

    /** A picture: rows down, then columns to the right, in pixels from its centre. */
    public static Shape picture(int width, int height) {
        return new Shape(List.of(
                new Axis("y", -height / 2.0, height / 2.0, height, false, Dimension.PIXELS),
                new Axis("x", -width / 2.0, width / 2.0, width, false, Dimension.PIXELS)));
    }

    /** A picture with a last axis for red, green and blue. */
    public static Shape colourPicture(int width, int height) {
        Shape grey = picture(width, height);
        return new Shape(List.of(grey.axis(0), grey.axis(1), new Axis("channel", 0, 3, 3, false, Dimension.PLAIN)));
    }

    /** The number of axes. */
    public int rank() {
        return axes.size();
    }

    /** One axis. */
    public Axis axis(int index) {
        return axes.get(index);
    }

    /** The number of cells, for shapes that may be too large to allocate. */
    public double cellCount() {
        return axes.stream().mapToDouble(Axis::cells).reduce(1, (a, b) -> a * b);
    }

    /** The number of cells. */
    public int cells() {
        return Math.toIntExact((long) cellCount());
    }

    /** The distance in the array between neighbours along an axis. */
    public int stride(int index) {
        return new Shape(axes.subList(index + 1, rank())).cells();
    }

    /** The volume of one cell, which turns a sum into an integral. */
    public double cellVolume() {
        return axes.stream().mapToDouble(Axis::cellSize).reduce(1, (a, b) -> a * b);
    }

    /** Whether the cells of the two lie at the same positions. */
    public boolean matches(Shape other) {
        return rank() == other.rank() && IntStream.range(0, rank()).allMatch(i -> axis(i).matches(other.axis(i)));
    }

    @Override
    public String toString() {
        return axes.isEmpty()
                ? "a single number"
                : axes.stream().map(Axis::toString).collect(Collectors.joining("; ", "[", "]"));
    }
}
