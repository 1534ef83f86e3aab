package dev.midge.workbench.logtool;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.workbench.plot.Bins;
import dev.midge.workbench.plot.Charts;
import dev.midge.workbench.plot.HeatMap;
import dev.midge.workbench.plot.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** Chooses a chart for each series of a log, and fills them all in one pass. */
public final class LogPlots {
    private static final int MOST_SERIES = 40;
    private static final int MOST_ROWS = 400;

    private final Excerpt excerpt;
    private final Map<Integer, Bins> bins = new LinkedHashMap<>();
    private final Bins armed;
    private final Bins timing;

    private LogPlots(Excerpt excerpt) {
        this.excerpt = excerpt;
        armed = bins(excerpt, 1);
        timing = bins(excerpt, 2);
    }

    /** The sheet for the named series, or for all where none is named. */
    public static Sheet of(Excerpt excerpt, List<String> names) {
        List<String> known = excerpt.series().stream().map(Series::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Place.of("--series").problem(Spelling.unknown("series", name, known));
            }
        }
        List<Integer> chosen = IntStream.range(0, known.size())
                .filter(i -> names.isEmpty() || names.contains(known.get(i)))
                .boxed()
                .toList();
        if (chosen.size() > MOST_SERIES) {
            throw Place.of(excerpt.file())
                    .problem(chosen.size() + " series are more than the " + MOST_SERIES
                            + " that fit a sheet; choose some with --series");
        }
        return Sheet.of(() -> new LogPlots(excerpt).charts(chosen, names.isEmpty()));
    }

    private List<JFreeChart> charts(List<Integer> chosen, boolean withTiming) {
        for (int i : chosen) {
            Series series = excerpt.series().get(i);
            if (series.shape().rank() < 2) {
                bins.put(i, bins(excerpt, Math.min(MOST_ROWS, series.length())));
            }
        }
        List<Excerpt.Snapshot> snapshots = excerpt.read(this::add);
        List<JFreeChart> charts = new ArrayList<>();
        Map<String, Bins> tracks = new LinkedHashMap<>();
        bins.forEach((i, values) -> {
            Series series = excerpt.series().get(i);
            if (series.kind() == Series.Kind.TRACK || series.kind() == Series.Kind.TRUTH) {
                tracks.put(series.kind() == Series.Kind.TRUTH ? "true" : "believed", values);
            } else if (series.shape().rank() == 1) {
                charts.add(HeatMap.overTime(
                        series.name(), series.shape().axis(0), Math.min(MOST_ROWS, series.length()), values));
            } else {
                charts.add(Charts.courses(series.name(), series.columns(), values, armed));
            }
        });
        if (!tracks.isEmpty()) {
            charts.add(Charts.tracks(tracks));
        }
        for (Excerpt.Snapshot snapshot : snapshots) {
            Series series = excerpt.series().get(snapshot.series());
            if (chosen.contains(snapshot.series()) && series.shape().rank() >= 2) {
                String title = String.format(Locale.ROOT, "%s at %.2f s", series.name(), snapshot.timeNanos() / 1e9);
                charts.add(HeatMap.snapshot(title, series, snapshot.values()));
            }
        }
        if (withTiming && timing.anyPositive()) {
            charts.add(Charts.courses("loop timing (ms)", List.of("late", "busy"), timing, armed));
        }
        return charts;
    }

    private void add(LoggedTick tick) {
        long time = tick.timeNanos();
        armed.add(time, new float[] {tick.mode().driving() ? 1 : 0});
        timing.add(time, new float[] {tick.lateNanos() / 1e6f, tick.busyNanos() / 1e6f});
        bins.forEach((i, values) ->
                values.add(time, tick.has(i) ? pooled(tick.sample(i).values()) : null));
    }

    /** A field with more cells than a chart has rows shows the maximum of each run of cells. */
    private static float[] pooled(float[] values) {
        return values.length <= MOST_ROWS ? values : Bins.highest(values, MOST_ROWS);
    }

    private static Bins bins(Excerpt excerpt, int width) {
        long step = excerpt.summary().manifest().stepNanos();
        return new Bins(excerpt.fromNanos(), excerpt.toNanos(), step, width);
    }
}
