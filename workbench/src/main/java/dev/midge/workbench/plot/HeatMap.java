package dev.midge.workbench.plot;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.host.log.format.Series;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** Values as colours: blue below 0 and red above, so that a field's peak stands out; or grey, for a camera. */
public record HeatMap(boolean grey, double least, double most) implements PaintScale {
    /** Cells are repeated up to about this many pixels, so that a viewer's smoothing does not blur them. */
    private static final int PIXELS = 600;

    /** A 1-D field from left to right in time. */
    public static JFreeChart overTime(String title, Axis axis, int rows, Bins bins) {
        XYPlot plot = Charts.plot(List.of(), Charts.TIME, "");
        plot.getDomainAxis().setRange(bins.fromSeconds, bins.toSeconds);
        label(plot.getRangeAxis(), axis);
        return chart(
                title, plot, bins.count, rows, false, (column, row) -> bins.most((int) column, rows - 1 - (int) row));
    }

    /** A picture of the last two axes, with the first row at the top. Any other axes are reduced to their maximum. */
    public static JFreeChart snapshot(String title, Series series, float[] values) {
        if (series.isColourCamera()) {
            return photograph(title, series.shape(), values);
        }
        Axis down = series.shape().axis(series.shape().rank() - 2);
        Axis across = series.shape().axis(series.shape().rank() - 1);
        float[] plane = Arrays.copyOf(values, down.cells() * across.cells());
        for (int i = plane.length; i < values.length; i++) {
            plane[i % plane.length] = Math.max(plane[i % plane.length], values[i]);
        }
        DoubleBinaryOperator value = (column, row) -> plane[((int) row) * across.cells() + (int) column];
        return chart(title, upright(down, across), across.cells(), down.cells(), series.isCamera(), value);
    }

    private static JFreeChart photograph(String title, Shape shape, float[] rgb) {
        XYPlot plot = upright(shape.axis(0), shape.axis(1));
        IntFunction<Color> pixels = i -> new Color(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]);
        paint(plot, shape.axis(1).cells(), shape.axis(0).cells(), pixels);
        return Charts.chart(title, plot, false);
    }

    private static XYPlot upright(Axis down, Axis across) {
        XYPlot plot = Charts.plot(List.of(), "", "");
        label(plot.getDomainAxis(), across);
        label(plot.getRangeAxis(), down);
        plot.getRangeAxis().setInverted(true);
        return plot;
    }

    private static void label(ValueAxis shown, Axis axis) {
        boolean angle = axis.dimension() == Dimension.ANGLE;
        String unit = angle ? "deg" : axis.dimension().unit();
        double factor = angle ? 180 / Math.PI : 1;
        shown.setLabel(unit.isEmpty() ? axis.name() : axis.name() + " (" + unit + ")");
        shown.setRange(axis.from() * factor, axis.to() * factor);
    }

    private static JFreeChart chart(
            String title, XYPlot plot, int columns, int rows, boolean grey, DoubleBinaryOperator value) {
        var range = IntStream.range(0, columns * rows)
                .mapToDouble(i -> value.applyAsDouble(i % columns, Math.floorDiv(i, columns)))
                .filter(Double::isFinite)
                .summaryStatistics();
        HeatMap colours = grey
                ? new HeatMap(true, 0, 1)
                : new HeatMap(false, Math.min(0, range.getMin()), Math.max(1e-6, range.getMax()));
        paint(plot, columns, rows, i -> colours.getPaint(value.applyAsDouble(i % columns, Math.floorDiv(i, columns))));
        JFreeChart chart = Charts.chart(title, plot, false);
        PaintScaleLegend legend = new PaintScaleLegend(colours, new NumberAxis());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setSubdivisionCount(32);
        legend.setMargin(8, 4, 40, 8);
        chart.addSubtitle(legend);
        return chart;
    }

    private static void paint(XYPlot plot, int columns, int rows, IntFunction<Color> cells) {
        int wide = Math.max(1, PIXELS / columns);
        int tall = Math.max(1, PIXELS / 2 / rows);
        BufferedImage image = new BufferedImage(columns * wide, rows * tall, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        for (int i = 0; i < columns * rows; i++) {
            pen.setColor(cells.apply(i));
            pen.fillRect(i % columns * wide, i / columns * tall, wide, tall);
        }
        plot.setBackgroundImage(image);
        plot.setBackgroundImageAlpha(1);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
    }

    @Override
    public double getLowerBound() {
        return least;
    }

    @Override
    public double getUpperBound() {
        return most;
    }

    @Override
    public Color getPaint(double value) {
        if (!Double.isFinite(value)) {
            return Color.GRAY;
        }
        float share = (float) Math.min(1, value < 0 ? value / Math.min(-1e-6, least) : value / most);
        if (grey) {
            return new Color(share, share, share);
        }
        return value < 0
                ? new Color(1 - 0.85f * share, 1 - 0.6f * share, 1 - 0.3f * share)
                : new Color(1 - 0.3f * share, 1 - 0.9f * share, 1 - 0.85f * share);
    }
}
