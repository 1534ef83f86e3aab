package dev.midge.sim.experiment;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The candidates that have been tried, in a file that is replaced after each generation. A line has a score, a verdict and a point. */
final class TuningJournal {
    private static final String FORMAT = "midge-tuning 1 ";

    /** A candidate; {@code passed} says that its trials met every expectation. */
    record Entry(double score, boolean passed, double[] point) {}

    final List<Entry> entries = new ArrayList<>();
    private final Path file;
    private final String header;

    /** Reads the file if there is one, and refuses one of another search. */
    TuningJournal(Path file, String fingerprint, int parameters) {
        this.file = file;
        header = FORMAT + fingerprint;
        List<String> lines =
                Files.exists(file) ? TextFile.read(file, 16 << 20).lines().toList() : List.of(header);
        if (lines.isEmpty() || !lines.get(0).strip().equals(header)) {
            throw Place.of(file)
                    .problem("this is no journal of this search with this config; remove it, or choose another --out");
        }
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                entries.add(read(lines.get(i), parameters, new Place(file.toString(), i + 1)));
            }
        }
    }

    private static Entry read(String line, int parameters, Place place) {
        try {
            double[] numbers = Stream.of(line.strip().split(" ", parameters + 3))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (numbers.length == parameters + 2
                    && Double.isFinite(numbers[0])
                    && Arrays.stream(numbers).skip(1).allMatch(share -> share >= 0 && share <= 1)) {
                return new Entry(numbers[0], numbers[1] == 1, Arrays.copyOfRange(numbers, 2, numbers.length));
            }
        } catch (NumberFormatException e) {
            // Refused below.
        }
        throw place.problem("this line is damaged; remove the file to start again");
    }

    void add(List<Entry> generation) {
        entries.addAll(generation);
        StringBuilder text = new StringBuilder(header + "\n");
        for (Entry entry : entries) {
            text.append(entry.score).append(entry.passed ? " 1" : " 0");
            Arrays.stream(entry.point).forEach(share -> text.append(' ').append(share));
            text.append('\n');
        }
        AtomicFile.write(file, text.toString());
    }

    /** The lowest score among those that passed, or else among all. */
    Entry best() {
        return Collections.min(
                entries, Comparator.comparing((Entry entry) -> !entry.passed).thenComparingDouble(Entry::score));
    }
}
