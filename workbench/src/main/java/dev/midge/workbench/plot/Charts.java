package dev.midge.workbench.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Line charts, in one style. */
public final class Charts {
    static final String TIME = "time (s)";

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    private static final List<Color> COLOURS = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0)
            .map(Color::new)
            .toList();

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
    private static final Color NOT_ARMED = new Color(128, 128, 128, 60);

    private Charts() {}

    /** Values over time, shaded wherever the first column of {@code armed} falls below 1. */
    public static JFreeChart courses(String title, List<String> names, Bins values, Bins armed) {
        List<XYSeries> lines = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            XYSeries line = new XYSeries(names.get(column), false);
            for (int bin = 0; bin < values.count; bin++) {
                line.add(values.seconds(bin), values.least(bin, column), false);
                if (values.most(bin, column) > values.least(bin, column)) {
                    line.add(values.seconds(bin), values.most(bin, column), false);
                }
            }
            lines.add(line);
        }
        XYPlot plot = plot(lines, TIME, null);
        plot.getDomainAxis().setRange(values.fromSeconds, values.toSeconds);
        int start = 0;
        for (int bin = 0; bin <= armed.count; bin++) {
            if (bin == armed.count || !(armed.least(bin, 0) < 1)) {
                if (bin > start) {
                    plot.addDomainMarker(new IntervalMarker(armed.seconds(start), armed.seconds(bin), NOT_ARMED));
                }
                start = bin + 1;
            }
        }
        return chart(title, plot, names.size() > 1);
    }

    /** Paths over the ground, from bins whose first two columns are north and east. */
    public static JFreeChart tracks(Map<String, Bins> tracks) {
        List<XYSeries> lines = new ArrayList<>();
        tracks.forEach((name, bins) -> {
            XYSeries line = new XYSeries(name, false);
            for (int bin = 0; bin < bins.count; bin++) {
                double north = (bins.least(bin, 0) + bins.most(bin, 0)) / 2.0;
                double east = (bins.least(bin, 1) + bins.most(bin, 1)) / 2.0;
                line.add(north, east, false);
            }
            lines.add(line);
        });
        XYPlot plot = plot(lines, "north (m)", "east (m)");
        plot.getRangeAxis().setInverted(true);
        return chart("track (each axis has its own scale)", plot, true);
    }

    static XYPlot plot(Collection<XYSeries> series, String across, @Nullable String up) {
        XYSeriesCollection lines = new XYSeriesCollection();
        series.forEach(lines::addSeries);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < lines.getSeriesCount(); i++) {
            renderer.setSeriesPaint(i, COLOURS.get(i % COLOURS.size()));
        }
        NumberAxis vertical = new NumberAxis(up);
        vertical.setAutoRangeIncludesZero(false);
        vertical.setAutoRangeMinimumSize(1e-3);
        return new XYPlot(lines, new NumberAxis(across), vertical, renderer);
    }

    static JFreeChart chart(String title, XYPlot plot, boolean legend) {
        JFreeChart chart = new JFreeChart(title, TITLE, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        // Half of the last label along the bottom can lie beyond the plot.
        plot.setInsets(new RectangleInsets(4, 8, 4, 24));
        return chart;
    }
}
