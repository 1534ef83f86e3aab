package dev.midge.host.record;

import dev.midge.host.mcap.Disk;
import dev.midge.host.mcap.FileDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of logs. They are numbered, since a Pi has no clock, and only files named as these are ever deleted. */
public record LogFolder(Path folder, long budgetBytes) {
    private static final Pattern NAME = Pattern.compile("midge-(\\d{5,9})\\.mcap");

    /** A log that has just been created. */
    public record Created(Path file, Disk disk) {}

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
        // Creating it empty first makes sure that no other controller has taken the number.
        return new Created(file, new BudgetedDisk(new FileDisk(Files.createFile(file)), older, budgetBytes));
    }

    private static long number(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches() ? Long.parseLong(name.group(1)) : -1;
    }
}
