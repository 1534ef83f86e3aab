package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.codec.TlogReader;
import dev.midge.dft.config.Place;
import dev.midge.host.log.read.Repair;
import dev.midge.workbench.logtool.Excerpt;
import dev.midge.workbench.logtool.Export;
import dev.midge.workbench.logtool.FlightSummary;
import dev.midge.workbench.logtool.LogPlots;
import dev.midge.workbench.logtool.TlogExport;
import dev.midge.workbench.logtool.TlogSummary;
import dev.midge.workbench.plot.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "log", description = "Look into a log. Each tool reads a cut-off or damaged log as it is.")
final class LogCommand {
    private static final String FILE = "A log. 'info' and 'export' also read a MAVLink .tlog.";

    /** The part of a log to use. */
    static final class Times {
        @Option(
                names = "--from",
                paramLabel = "S",
                converter = Seconds.OrZero.class,
                description = "Start at this time.")
        private long from;

        @Option(names = "--to", paramLabel = "S", converter = Seconds.OrZero.class, description = "End at this time.")
        private long to = Long.MAX_VALUE;

        @Option(
                names = "--at",
                paramLabel = "S",
                split = ",",
                converter = Seconds.OrZero.class,
                description = "The times of snapshots (default: the end).")
        private List<Long> at = new ArrayList<>();

        Excerpt of(Path file) {
            FlightSummary summary = FlightSummary.of(file);
            summary.flaws().forEach(flaw -> Logger.warn(file + ": " + flaw));
            return Excerpt.of(file, summary, from, to, at);
        }
    }

    @Command(name = "info", description = "Summarise a flight: duration, faults, timing and gaps.")
    void info(
            @Parameters(paramLabel = "FILE", description = FILE) Path file,
            @Option(names = "--json", description = "Print JSON.") boolean json) {
        if (TlogReader.recognises(file)) {
            TlogSummary telemetry = new TlogSummary(file);
            if (json) {
                Console.json(telemetry.fields());
            } else {
                telemetry.lines().forEach(Console.OUT::println);
            }
            return;
        }
        FlightSummary summary = FlightSummary.of(file);
        if (json) {
            summary.flaws().forEach(flaw -> Logger.warn(file + ": " + flaw));
            Console.json(summary.fields());
        } else {
            summary.lines().forEach(Console.OUT::println);
        }
    }

    @Command(
            name = "export",
            description = "Write every series as CSV, snapshots of fields as CSV, and frames as Y4M video.")
    void export(
            @Parameters(paramLabel = "FILE", description = FILE) Path file,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "FOLDER",
                            description = "Where to (default: NAME-export, here).")
                    Optional<Path> output,
            @Mixin Times times) {
        if (TlogReader.recognises(file) && !times.at.isEmpty()) {
            throw Place.of("--at").problem("a telemetry log has no fields to take snapshots of; use --from and --to");
        }
        Path folder = output.orElse(Path.of(stem(file) + (TlogReader.recognises(file) ? "-telemetry" : "-export")));
        List<Path> written = TlogReader.recognises(file)
                ? TlogExport.write(file, folder, times.from, times.to)
                : Export.write(times.of(file), folder);
        written.forEach(Console.OUT::println);
    }

    @Command(
            name = "plot",
            description = "Draw time courses, 1-D fields over time, 2-D snapshots and the track on one sheet.")
    void plot(
            @Parameters(paramLabel = "FILE", description = FILE) Path file,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "PICTURE",
                            description = "A .png or .svg file (default: NAME.png and NAME.svg, here).")
                    @Writes(FileKind.PLOT)
                    Optional<Path> output,
            @Option(
                            names = "--series",
                            paramLabel = "NAME",
                            split = ",",
                            description = "Only these, as 'log info' names them.")
                    @Nullable
                    List<String> series,
            @Mixin Times times) {
        List<Path> pictures =
                output.map(List::of).orElse(List.of(Path.of(stem(file) + ".png"), Path.of(stem(file) + ".svg")));
        pictures.forEach(
                picture -> Overwriting.refuse(picture, FileKind.PLOT, List.of(new Overwriting.Use(file, "the log"))));
        Sheet sheet = LogPlots.of(times.of(file), series == null ? List.of() : series);
        for (Path picture : pictures) {
            sheet.write(picture);
            Console.OUT.println(picture);
        }
    }

    @Command(
            name = "repair",
            description = "Copy every whole chunk into a new log with an index, which any MCAP tool opens.")
    void repair(
            @Parameters(paramLabel = "FILE", description = FILE) Path file,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "FILE",
                            required = true,
                            description = "The new log.")
                    @Writes(FileKind.LOG)
                    Path output) {
        FlightSummary summary = FlightSummary.of(file);
        Repair.copy(file, output);
        summary.flaws().forEach(flaw -> Logger.warn(file + ": " + flaw));
        Console.print("%s: %d ticks", output, summary.ticks());
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
