package dev.midge.host.log.write;

import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.FileDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of logs. They are numbered, since a Pi has no clock, and only files named as these are ever deleted. */
public record LogFolder(Path folder, long budgetBytes) {
    private static final Pattern NAME = Pattern.compile("midge-(\\d{5,9})\\.(mcap|tlog)");

    /** A log that has just been created. {@code limit} makes another disk share its budget. */
    public record Created(Path file, Disk disk, UnaryOperator<Disk> limit) {
        /** A log of the user's naming, which has no budget. */
        public static Created at(Path file) throws IOException {
            return new Created(file, new FileDisk(file), disk -> disk);
        }

        /** The name of the telemetry log beside it. */
        public Path tlog() {
            return tlogBeside(file);
        }
    }

    /** The name of the telemetry log that goes with a log. */
    public static Path tlogBeside(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.mcap$", "") + ".tlog");
    }

    /** Creates the log after the highest-numbered one. */
    public Created next() throws IOException {
        List<Path> older;
        try (Stream<Path> listing = Files.list(Files.createDirectories(folder))) {
            older = listing.filter(file -> number(file) >= 0)
                    .sorted(Comparator.comparingLong(LogFolder::number))
                    .toList();
        }
        long number = older.isEmpty() ? 1 : number(older.get(older.size() - 1)) + 1;
        Path file = folder.resolve(String.format(Locale.ROOT, "midge-%05d.mcap", number));
        Budget budget = new Budget(older, budgetBytes);
        // Creating it empty first makes sure that no other controller has taken the number.
        return new Created(file, budget.limit(new FileDisk(Files.createFile(file))), budget::limit);
    }

    private static long number(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches() ? Long.parseLong(name.group(1)) : -1;
    }
}
