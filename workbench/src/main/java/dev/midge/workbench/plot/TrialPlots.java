package dev.midge.workbench.plot;

import dev.midge.sim.experiment.Batch;
import dev.midge.sim.experiment.Case;
import dev.midge.sim.experiment.Outcome;
import dev.midge.sim.experiment.Plot;
import dev.midge.sim.world.Solid;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;

/** The charts that an experiment asks for. */
public final class TrialPlots {
    private static final int MOST_CHARTS = 40;
    /** The width of a track chart's data area over its height, in a sheet. */
    private static final double TRACK_ASPECT = 644.0 / 197;

    private TrialPlots() {}

    /** The first 40 charts, or nothing where no plot is asked for. */
    public static Optional<Sheet> of(List<Outcome> outcomes) {
        Map<List<Object>, List<Shown>> charts = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            Case of = outcome.trial().batch().of();
            for (Plot plot : of.plots()) {
                if (plot.kind() == Plot.Kind.MEASURE || outcome.traces().containsKey(plot.title())) {
                    Object chart =
                            switch (plot.kind()) {
                                case MEASURE -> "all cases";
                                case COURSE -> of;
                                case TRACK -> outcome.trial().index();
                            };
                    charts.computeIfAbsent(List.of(plot.title(), chart), key -> new ArrayList<>())
                            .add(new Shown(plot, outcome));
                }
            }
        }
        Stream<List<Shown>> first = charts.values().stream().limit(MOST_CHARTS);
        return charts.isEmpty()
                ? Optional.empty()
                : Optional.of(Sheet.of(() -> first.map(TrialPlots::chart).toList()));
    }

    private static JFreeChart chart(List<Shown> shown) {
        return switch (shown.get(0).plot.kind()) {
            case COURSE -> courses(shown);
            case TRACK -> track(shown.get(0));
            case MEASURE -> measures(shown);
        };
    }

    private record Shown(Plot plot, Outcome outcome) {
        Batch batch() {
            return outcome.trial().batch();
        }

        List<double[]> rows() {
            return outcome.traces().getOrDefault(plot.title(), List.of());
        }

        double result(int formula) {
            return plot.formulas().get(formula).bind(outcome::find).get();
        }
    }

    private static JFreeChart courses(List<Shown> all) {
        Plot plot = all.get(0).plot;
        Map<String, XYSeries> lines = new LinkedHashMap<>();
        for (Shown shown : all) {
            for (int i = 0; i < plot.formulas().size(); i++) {
                String at =
                        all.size() > 1 ? " at " + shown.batch().swept().texts().values() : "";
                String name = plot.formulas().get(i).text() + at;
                XYSeries line = new XYSeries(name, false);
                for (double[] row : shown.rows()) {
                    double value = Double.isFinite(row[i + 1]) ? row[i + 1] : Double.NaN;
                    line.add(row[0], value / plot.unit().size(), false);
                }
                lines.put(name, line);
            }
        }
        XYPlot drawn = Charts.plot(lines.values(), Charts.TIME, plot.unit().name());
        return Charts.chart(plot.title() + ": " + all.get(0).batch().of().name(), drawn, true);
    }

    /** A point for each trial, and for each case a line through the means where trials share their place. */
    private static JFreeChart measures(List<Shown> all) {
        Plot plot = all.get(0).plot;
        Map<String, XYSeries> points = new LinkedHashMap<>();
        Map<String, Map<Double, DoubleSummaryStatistics>> means = new LinkedHashMap<>();
        for (Shown shown : all) {
            String name = shown.batch().of().name();
            double across = shown.result(0);
            double up = shown.result(1) / plot.unit().size();
            if (Double.isFinite(across + up)) {
                points.computeIfAbsent(name, key -> new XYSeries(key, false)).add(across, up, false);
                means.computeIfAbsent(name, key -> new TreeMap<>())
                        .computeIfAbsent(across, key -> new DoubleSummaryStatistics())
                        .accept(up);
            }
        }
        XYPlot drawn = Charts.plot(
                points.values(),
                plot.formulas().get(0).text() + " (SI)",
                plot.unit().after(plot.formulas().get(1).text()));
        XYLineAndShapeRenderer dots = (XYLineAndShapeRenderer) drawn.getRenderer();
        dots.setDefaultLinesVisible(false);
        dots.setDefaultShapesVisible(true);
        int series = 0;
        for (Map<Double, DoubleSummaryStatistics> own : means.values()) {
            List<Map.Entry<Double, DoubleSummaryStatistics>> shared = own.entrySet().stream()
                    .filter(entry -> entry.getValue().getCount() > 1)
                    .toList();
            for (int i = 1; i < shared.size(); i++) {
                drawn.addAnnotation(new XYLineAnnotation(
                        shared.get(i - 1).getKey(),
                        shared.get(i - 1).getValue().getAverage(),
                        shared.get(i).getKey(),
                        shared.get(i).getValue().getAverage(),
                        new BasicStroke(1),
                        dots.getSeriesPaint(series)));
            }
            series++;
        }
        return Charts.chart(plot.title(), drawn, true);
    }

    /** To scale, among the walls and things as they ended. */
    private static JFreeChart track(Shown shown) {
        XYSeries line = new XYSeries("track", false);
        Rectangle2D bounds = new Rectangle2D.Double(-0.1, -0.1, 0.2, 0.2);
        for (double[] row : shown.rows()) {
            line.add(row[1], row[2], false);
            bounds.add(row[1], row[2]);
        }
        XYPlot drawn = Charts.plot(List.of(line), "north (m)", "east (m)");
        for (Solid solid : shown.outcome.world()) {
            java.awt.Shape outline = TrackPicture.outline(solid);
            Color colour = TrackPicture.colour(solid);
            // A shape with no area is not drawn.
            drawn.addAnnotation(
                    outline instanceof Line2D wall
                            ? new XYLineAnnotation(
                                    wall.getX1(), wall.getY1(), wall.getX2(), wall.getY2(), new BasicStroke(2), colour)
                            : new XYShapeAnnotation(outline, new BasicStroke(1), colour.darker(), colour));
            bounds.add(outline.getBounds2D());
        }
        double half = 0.53 * Math.max(bounds.getHeight(), bounds.getWidth() / TRACK_ASPECT);
        drawn.getDomainAxis()
                .setRange(bounds.getCenterX() - half * TRACK_ASPECT, bounds.getCenterX() + half * TRACK_ASPECT);
        drawn.getRangeAxis().setRange(bounds.getCenterY() - half, bounds.getCenterY() + half);
        drawn.getRangeAxis().setInverted(true);
        AxisSpace space = new AxisSpace();
        space.setLeft(60);
        drawn.setFixedRangeAxisSpace(space);
        String trial = shown.batch().name() + ", seed " + shown.outcome.trial().seed();
        return Charts.chart(shown.plot.title() + ": " + trial, drawn, false);
    }
}
