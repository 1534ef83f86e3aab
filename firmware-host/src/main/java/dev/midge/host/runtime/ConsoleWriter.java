package dev.midge.host.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import org.tinylog.core.LogEntry;
import org.tinylog.core.LogEntryValue;
import org.tinylog.writers.Writer;

/**
 * Tinylog's writer for standard error: bare messages in UTF-8, and under journald a priority before each line. Stack
 * traces, and the libraries' messages below a warning, need {@code --verbose}.
 */
public final class ConsoleWriter implements Writer {
    private final PrintStream err =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    private final boolean journal = goesToJournal();
    private final boolean verbose;

    /** Tinylog calls this. */
    public ConsoleWriter(Map<String, String> properties) {
        verbose = Boolean.parseBoolean(properties.get("verbose"));
    }

    /** systemd names its stream in a variable, which children with another standard error inherit too. */
    private static boolean goesToJournal() {
        try {
            Path stream = Path.of("/proc/self/fd/2");
            String named = System.getenv("JOURNAL_STREAM");
            return named != null
                    && named.equals(
                            Files.getAttribute(stream, "unix:dev") + ":" + Files.getAttribute(stream, "unix:ino"));
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Collection<LogEntryValue> getRequiredLogEntryValues() {
        return EnumSet.of(LogEntryValue.LEVEL, LogEntryValue.CLASS, LogEntryValue.MESSAGE, LogEntryValue.EXCEPTION);
    }

    @Override
    public void write(LogEntry entry) {
        String priority = entry.getLevel() == org.tinylog.Level.ERROR
                ? "<3>"
                : entry.getLevel() == org.tinylog.Level.WARN ? "<4>" : "<6>";
        // Pi4J's guesses at the board are of no use to midge, and fail on any other computer.
        String quiet = priority.equals("<6>") ? "com\\.(pi4j|github\\.sarxos)\\..*" : "com\\.pi4j\\.boardinfo\\..*";
        if (verbose || !entry.getClassName().matches(quiet)) {
            String.valueOf(entry.getMessage())
                    .lines()
                    .forEach(line -> err.print((journal ? priority : "") + line + "\n"));
        }
        if (verbose && entry.getException() != null) {
            entry.getException().printStackTrace(err);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
