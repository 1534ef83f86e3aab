package dev.midge.workbench.logtool;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.FileAccess;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.host.log.format.Identifiers;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Sample;
import dev.midge.sim.experiment.CsvFile;
import dev.midge.workbench.plot.Y4mFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a log as CSV files, Y4M videos and its config. File names are made from letters and digits only. */
public final class Export {
    private final Excerpt excerpt;
    private final Path folder;
    private final List<Path> written = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();

    private Export(Excerpt excerpt, Path folder) {
        this.excerpt = excerpt;
        this.folder = folder;
    }

    /** Writes into a folder that is new or empty, and returns the files. */
    public static List<Path> write(Excerpt excerpt, Path folder) {
        Export export = new Export(excerpt, folder);
        makeEmpty(folder);
        try {
            FileAccess.run("write", folder, export::writeAll);
        } finally {
            export.closers.forEach(Runnable::run);
        }
        return export.written;
    }

    static void makeEmpty(Path folder) {
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            if (present.findAny().isPresent()) {
                String advice = "choose another with --output";
                throw Place.of(folder).problem("the folder is not empty, and nothing in it is overwritten; " + advice);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", folder, e);
        }
    }

    private void writeAll() throws IOException {
        Files.writeString(file("config.yaml"), excerpt.summary().manifest().config());
        Identifiers identifiers = new Identifiers("ticks", "events", "parameters");
        List<String> names = excerpt.series().stream()
                .map(series -> identifiers.of(series.name()))
                .toList();
        Consumer<LoggedTick> all =
                ticks().andThen(events()).andThen(parameters()).andThen(commands());
        for (int i = 0; i < names.size(); i++) {
            all = all.andThen(excerpt.series().get(i).isCamera() ? video(i, names.get(i)) : table(i, names.get(i)));
        }
        for (Excerpt.Snapshot snapshot : excerpt.read(all)) {
            snapshot(snapshot, names.get(snapshot.series()));
        }
    }

    private Consumer<LoggedTick> ticks() {
        CsvFile table = csv(
                "ticks",
                "t",
                "tick",
                "missing_before",
                "skipped_slots",
                "order",
                "mode",
                "faults",
                "late_us",
                "busy_us");
        return tick -> table.time(tick.timeNanos())
                .whole(tick.number())
                .whole(tick.missingBefore())
                .whole(tick.skippedSlots())
                .text(Param.word(tick.order()))
                .text(Param.word(tick.mode()))
                .text(Fault.in(tick.faults()).stream().map(Param::word).collect(Collectors.joining(" ")))
                .whole(tick.lateNanos() / 1000)
                .whole(tick.busyNanos() / 1000)
                .endRow();
    }

    private Consumer<LoggedTick> events() {
        CsvFile table = csv("events", "t", "level", "text");
        return tick -> tick.events()
                .forEach(event -> table.time(event.timeNanos())
                        .text(Param.word(event.level()))
                        .text(event.text())
                        .endRow());
    }

    /** No series' name has a hyphen. */
    private Consumer<LoggedTick> commands() {
        CsvFile table = csv("commands-given", "t", "received", "source", "order", "outcome");
        return tick -> tick.answers()
                .forEach(answer -> table.time(tick.timeNanos())
                        .time(answer.receivedNanos())
                        .text(answer.source())
                        .text(answer.order())
                        .text(answer.outcome())
                        .endRow());
    }

    private Consumer<LoggedTick> parameters() {
        CsvFile table = csv("parameters", "t", "parameter", "value");
        return tick -> tick.changes()
                .forEach(change -> table.time(tick.timeNanos())
                        .text(change.parameter())
                        .numbers(change.value())
                        .endRow());
    }

    private Consumer<LoggedTick> table(int index, String name) {
        Series series = excerpt.series().get(index);
        Stream<String> columns = series.shape().rank() == 0
                ? series.columns().stream()
                : IntStream.range(0, series.length()).mapToObj(i -> "v" + i);
        CsvFile table = csv(name, Stream.concat(Stream.of("t"), columns).toArray(String[]::new));
        return tick -> {
            for (int i = 0; i < tick.batch(index).count(); i++) {
                Sample sample = tick.batch(index).get(i);
                table.time(sample.validNanos()).numbers(sample.values()).endRow();
            }
        };
    }

    /** A video has one rate, so it gets the mean one, and a table beside it has each frame's true time. */
    private Consumer<LoggedTick> video(int index, String name) {
        FlightSummary summary = excerpt.summary();
        Series series = excerpt.series().get(index);
        Shape shape = series.shape();
        FrameSize size = new FrameSize(shape.axis(1).cells(), shape.axis(0).cells(), series.isColourCamera());
        long period = summary.nanos() / Math.max(1, summary.samples(index));
        Y4mFile video = new Y4mFile(file(name + ".y4m"), size, period);
        closers.add(video::close);
        CsvFile times = csv(name, "t", "frame");
        return tick -> {
            if (tick.has(index)) {
                times.time(tick.sample(index).validNanos())
                        .whole(video.frames())
                        .endRow();
                video.add(tick.sample(index).values());
            }
        };
    }

    /** A row for each cell: its position along each axis, and its value. */
    private void snapshot(Excerpt.Snapshot snapshot, String name) {
        Shape shape = excerpt.series().get(snapshot.series()).shape();
        int[] strides = IntStream.range(0, shape.rank()).map(shape::stride).toArray();
        List<String> header = Stream.concat(shape.axes().stream().map(Axis::name), Stream.of("value"))
                .toList();
        try (CsvFile table = new CsvFile(file(name + "-at-" + snapshot.timeNanos() / 1_000_000 + "ms.csv"), header)) {
            for (int cell = 0; cell < snapshot.values().length; cell++) {
                for (int a = 0; a < strides.length; a++) {
                    table.fixed(shape.axis(a)
                            .position(cell / strides[a] % shape.axis(a).cells()));
                }
                table.numbers(snapshot.values()[cell]).endRow();
            }
        }
    }

    private CsvFile csv(String name, String... header) {
        CsvFile table = new CsvFile(file(name + ".csv"), List.of(header));
        closers.add(table::close);
        return table;
    }

    private Path file(String name) {
        written.add(folder.resolve(name));
        return folder.resolve(name);
    }
}
