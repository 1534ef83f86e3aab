package dev.midge.workbench.logtool;

import dev.midge.dft.config.Param;
import dev.midge.host.command.Order;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.safety.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What happened in a flight, from one pass over its log. */
public final class FlightSummary {
    private static final int MOST_LISTED = 100;

    private record Gap(long beforeTick, long timeNanos, long ticks) {}

    private final Manifest manifest;
    private final LoopMeter meter = new LoopMeter();
    private final Map<String, Long> ticksByMode = new TreeMap<>();
    private final Map<String, Long> ticksByFault = new TreeMap<>();
    private final List<LoggedTick.Event> events = new ArrayList<>();
    private final List<LoggedTick.Answer> commands = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final long[] samples;
    private final List<String> flaws;
    private final boolean closed;
    private long eventCount;
    private long gapCount;
    private long missingTicks;
    private long lostByRecorder;
    private long changes;
    private long firstNanos;
    private long lastNanos;

    private FlightSummary(LogReader log) {
        manifest = log.manifest();
        samples = new long[manifest.series().size()];
        while (log.next()) {
            add(log.tick());
        }
        eventCount += log.tick().events().size();
        events.addAll(log.tick().events());
        flaws = log.flaws();
        closed = log.closed();
    }

    /** Reads a log. */
    public static FlightSummary of(Path file) {
        try (LogReader log = new LogReader(file)) {
            return new FlightSummary(log);
        }
    }

    private void add(LoggedTick tick) {
        firstNanos = meter.ticks() == 0 ? tick.timeNanos() : firstNanos;
        lastNanos = tick.timeNanos();
        meter.add(tick.skippedSlots(), tick.lateNanos(), tick.busyNanos());
        ticksByMode.merge(Param.word(tick.mode()), 1L, Long::sum);
        if (tick.faults() != 0) {
            Fault.in(tick.faults()).forEach(fault -> ticksByFault.merge(Param.word(fault), 1L, Long::sum));
        }
        for (LoggedTick.Event event : tick.events()) {
            if (eventCount++ < MOST_LISTED) {
                events.add(event);
            }
        }
        if (tick.missingBefore() > 0 && gapCount++ < MOST_LISTED) {
            gaps.add(new Gap(tick.number(), tick.timeNanos(), tick.missingBefore()));
        }
        missingTicks += tick.missingBefore();
        lostByRecorder = tick.lostTicks();
        changes += tick.changes().size();
        tick.answers().stream()
                .filter(command -> !command.is(Order.TUNE) && commands.size() < MOST_LISTED)
                .forEach(commands::add);
        Arrays.setAll(samples, i -> samples[i] + tick.batch(i).count());
    }

    /** What the log says about itself. */
    public Manifest manifest() {
        return manifest;
    }

    /** The number of ticks in the log. */
    public long ticks() {
        return meter.ticks();
    }

    /** A line for a cut-off end, and one for damage. */
    public List<String> flaws() {
        return flaws;
    }

    long firstNanos() {
        return firstNanos;
    }

    long lastNanos() {
        return lastNanos;
    }

    long samples(int series) {
        return samples[series];
    }

    /** From the start of the first tick to the end of the last. */
    long nanos() {
        return ticks() == 0 ? 0 : lastNanos - firstNanos + manifest.stepNanos();
    }

    /** For JSON. Gaps, events and commands are listed up to 100 each. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", manifest.format());
        fields.put("build", manifest.build());
        fields.put("world", manifest.world());
        fields.put("seed", manifest.seed());
        fields.put("step_s", manifest.stepNanos() / 1e9);
        fields.put("ticks", ticks());
        fields.put("duration_s", nanos() / 1e9);
        fields.put("closed", closed);
        fields.put("flaws", flaws);
        fields.put("skipped_slots", meter.skippedSlots());
        fields.put("late_us", percentiles(meter::lateMicros));
        fields.put("busy_us", percentiles(meter::busyMicros));
        fields.put("ticks_by_mode", ticksByMode);
        fields.put("ticks_by_fault", ticksByFault);
        fields.put("parameter_changes", changes);
        fields.put("missing_ticks", missingTicks);
        fields.put("lost_by_recorder", lostByRecorder);
        fields.put("gaps", gaps.stream().map(FlightSummary::fieldsOf).toList());
        fields.put("events", events.stream().map(FlightSummary::fieldsOf).toList());
        fields.put("commands", commands.stream().map(FlightSummary::fieldsOf).toList());
        fields.put(
                "series",
                IntStream.range(0, samples.length).mapToObj(this::seriesFields).toList());
        return fields;
    }

    private static Map<String, Object> fieldsOf(Gap gap) {
        return sorted("before_tick", gap.beforeTick, "t", gap.timeNanos / 1e9, "ticks", gap.ticks);
    }

    private static Map<String, Object> fieldsOf(LoggedTick.Event event) {
        return sorted("t", event.timeNanos() / 1e9, "level", Param.word(event.level()), "text", event.text());
    }

    private static Map<String, Object> fieldsOf(LoggedTick.Answer command) {
        Map<String, Object> fields =
                sorted("source", command.source(), "order", command.order(), "outcome", command.outcome());
        fields.put("t", command.receivedNanos() / 1e9);
        return fields;
    }

    private Map<String, Object> seriesFields(int index) {
        Series series = manifest.series().get(index);
        return sorted("name", series.name(), "kind", Param.word(series.kind()), "samples", samples[index]);
    }

    private static Map<String, Object> percentiles(DoubleUnaryOperator micros) {
        return sorted(
                "p50", micros.applyAsDouble(50), "p99", micros.applyAsDouble(99), "max", micros.applyAsDouble(100));
    }

    private static Map<String, Object> sorted(String a, Object first, String b, Object second, String c, Object third) {
        return new TreeMap<>(Map.of(a, first, b, second, c, third));
    }

    /** For people. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        String origin = manifest.world() + ", seed " + manifest.seed() + ", by midge " + manifest.build();
        lines.add(line("flight", "%.2f s of %s", nanos() / 1e9, origin));
        lines.add(line("file", "%s", flaws.isEmpty() ? "whole" : String.join("; ", flaws)));
        lines.add(line("loop", "%s", meter));
        lines.add(line("modes", "%s", durations(ticksByMode)));
        lines.add(line("faults", "%s", durations(ticksByFault)));
        lines.add(line("tuning", "%d live changes", changes));
        String series = IntStream.range(0, samples.length)
                .mapToObj(i -> manifest.series().get(i).name() + " (" + samples[i] + ")")
                .collect(Collectors.joining(", "));
        lines.add(line("series", "%s", series));
        String lost = gapCount + ", of " + missingTicks + " ticks in all; the recorder itself lost " + lostByRecorder;
        lines.add(line("gaps", "%s", gapCount == 0 ? "none" : lost));
        gaps.forEach(
                gap -> lines.add(line("", "%10.3f s  %d ticks missing before this", gap.timeNanos / 1e9, gap.ticks)));
        lines.add(line("events", "%d%s", eventCount, eventCount > MOST_LISTED ? "; 'log export' lists them all" : ""));
        events.forEach(event -> lines.add(line("", "%10.3f s  %s", event.timeNanos() / 1e9, event.text())));
        for (LoggedTick.Answer command : commands) {
            String text = command.order() + " from " + command.source() + ": " + command.outcome();
            lines.add(line("command", "%10.3f s  %s", command.receivedNanos() / 1e9, text));
        }
        return lines;
    }

    private String durations(Map<String, Long> ticks) {
        double step = manifest.stepNanos() / 1e9;
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        ticks.forEach((name, count) -> text.add(String.format(Locale.ROOT, "%s %.2f s", name, count * step)));
        return text.toString();
    }

    /** A log's texts must not steer the terminal. */
    private static String line(String label, String format, Object... values) {
        return label
                + " ".repeat(8 - label.length())
                + String.format(Locale.ROOT, format, values).replaceAll("\\p{Cc}", "?");
    }
}
