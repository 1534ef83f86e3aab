package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.codec.TlogReader;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.Port;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The kinds of file that commands write. A result replaces only an earlier one of its kind. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
enum FileKind {
    LOG("a log"),
    CSV("a CSV table", ".csv"),
    PNG("a PNG picture", ".png"),
    PLOT("a PNG or SVG picture", ".png", ".svg"),
    VIDEO("a video", ".y4m", ".mp4", ".mkv", ".webm", ".avi", ".mov"),
    XML("an XML report", ".xml"),
    SHARD("a shard of an experiment", ".shard"),
    PID("a process id", ".pid"),
    WEIGHTS("saved weights"),
    OVERLAY("tuned parameters");

    final String words;
    private final List<String> endings;

    FileKind(String words, String... endings) {
        this.words = words;
        this.endings = List.of(endings);
    }

    /** Viewers go by a picture's ending, so it has to be the true one. */
    void checkName(Path file) {
        if ((this == PNG || this == PLOT || this == VIDEO) && !endsRightly(file)) {
            throw Place.of(file)
                    .problem("this is to be " + words + ", so its name must end in " + String.join(" or ", endings));
        }
    }

    /** Whether a file that is not empty may be replaced by one of this kind. */
    boolean mayReplace(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(32), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("MCAP", 1) || TlogReader.recognises(file)) {
            return false;
        }
        return endsRightly(file)
                || switch (this) {
                    case CSV -> start.startsWith("t,");
                    case PID -> start.matches("\\d{1,10}\\s*");
                    case WEIGHTS -> holdsOnly(file, Port.LEARNED);
                    case OVERLAY -> holdsOnly(file, Blueprint.TUNED.key());
                    default -> false;
                };
    }

    private boolean endsRightly(Path file) {
        return endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static boolean holdsOnly(Path file, String key) {
        try {
            return ConfigFile.load(file, List.of()).entries().keySet().equals(Set.of(key));
        } catch (BadInputException noConfig) {
            return false;
        }
    }
}
