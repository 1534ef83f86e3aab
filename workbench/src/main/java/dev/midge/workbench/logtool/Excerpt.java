package dev.midge.workbench.logtool;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.sensor.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A stretch of a log, and the times in it at which to take snapshots. */
public record Excerpt(Path file, FlightSummary summary, long fromNanos, long toNanos, List<Long> snapshotNanos) {
    private static final int MOST_SNAPSHOTS = 16;

    /** The values that a series had at or last before a time. */
    public record Snapshot(int series, long timeNanos, float[] values) {}

    /** Narrows the times to those of the log, and refuses ones outside it. With no snapshot times, takes the end. */
    public static Excerpt of(Path file, FlightSummary summary, long fromNanos, long toNanos, List<Long> at) {
        if (summary.ticks() == 0) {
            throw Place.of(file).problem("the log holds no tick");
        }
        long from = Math.max(fromNanos, summary.firstNanos());
        long to = Math.min(toNanos, summary.lastNanos());
        String span = span(summary.firstNanos(), summary.lastNanos());
        long step = summary.manifest().stepNanos();
        // Ticks lie on a grid, and a short stretch can fall between two.
        if (from > to - Math.floorMod(to - summary.firstNanos(), Math.max(1, step))) {
            throw empty(file, span);
        }
        if (at.size() > MOST_SNAPSHOTS || at.stream().anyMatch(time -> time < fromNanos || time > to + step)) {
            throw Place.of("--at")
                    .problem("give at most " + MOST_SNAPSHOTS + " times, within --from and --to; the log runs from "
                            + span);
        }
        List<Long> times = at.stream().distinct().sorted().toList();
        return new Excerpt(file, summary, from, to, times.isEmpty() ? List.of(to) : times);
    }

    static String span(long firstNanos, long lastNanos) {
        return String.format(Locale.ROOT, "%.3f to %.3f s", firstNanos / 1e9, lastNanos / 1e9);
    }

    static BadInputException empty(Path file, String span) {
        return Place.of(file).problem("nothing lies between --from and --to; the log runs from " + span);
    }

    /** The log's series. */
    public List<Series> series() {
        return summary.manifest().series();
    }

    /** Passes each tick of the stretch to {@code visitor}, and returns the snapshots of every series that has axes. */
    public List<Snapshot> read(Consumer<LoggedTick> visitor) {
        Map<Long, Map<Integer, Snapshot>> snapshots = new TreeMap<>();
        try (LogReader log = new LogReader(file)) {
            LoggedTick tick = log.tick();
            while (log.next() && tick.timeNanos() <= toNanos) {
                if (tick.timeNanos() >= fromNanos) {
                    visitor.accept(tick);
                }
                // A later snapshot with nothing new since an earlier one would only repeat it.
                snapshotNanos.stream()
                        .filter(time -> time >= tick.timeNanos())
                        .findFirst()
                        .ifPresent(time -> keep(tick, snapshots.computeIfAbsent(time, key -> new TreeMap<>())));
            }
        }
        return snapshots.values().stream()
                .flatMap(bySeries -> bySeries.values().stream())
                .toList();
    }

    private void keep(LoggedTick tick, Map<Integer, Snapshot> bySeries) {
        for (int i = 0; i < series().size(); i++) {
            if (tick.has(i) && series().get(i).shape().rank() > 0) {
                Sample sample = tick.sample(i);
                bySeries.put(
                        i, new Snapshot(i, sample.validNanos(), sample.values().clone()));
            }
        }
    }
}
