package dev.midge.host.runtime;

import dev.midge.host.sensor.Threads;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tinylog.configuration.Configuration;
import org.tinylog.provider.ProviderRegistry;

/** Sets up Tinylog, through which midge and its libraries say all that is not a result. */
public final class TextLog {
    private static final long CLOSING_PATIENCE_MILLIS = 2000;

    private TextLog() {}

    /** Messages go to standard error. For a command that drives motors, a thread of Tinylog's does the writing. */
    public static void open(boolean drivesMotors, boolean verbose) {
        Configuration.set("autoshutdown", "false");
        Configuration.set("writingthread", String.valueOf(drivesMotors));
        Configuration.set("level", "info");
        Configuration.set("writerConsole", ConsoleWriter.class.getName());
        Configuration.set("writerConsole.verbose", String.valueOf(verbose));
        Threads.reportFailures();
    }

    /** Before the first message: also keeps the last 5 MB of them in the folder of a flight log, if that can be written. */
    public static void keepBeside(Path flightLog) {
        Path folder = flightLog.toAbsolutePath().resolveSibling(".").normalize();
        boolean device = Files.exists(flightLog) && !Files.isRegularFile(flightLog);
        folder.toFile().mkdirs();
        // Tinylog would take braces in the folder's name for a placeholder.
        if (!device
                && Files.isDirectory(folder)
                && Files.isWritable(folder)
                && !folder.toString().matches(".*[{}].*")
                && !Configuration.isFrozen()) {
            Configuration.set("writerFile", "rolling file");
            Configuration.set(
                    "writerFile.file", folder.resolve("midge-{count}.log").toString());
            Configuration.set("writerFile.policies", "size: 1mb");
            Configuration.set("writerFile.backups", "4");
            Configuration.set("writerFile.charset", "UTF-8");
            Configuration.set("writerFile.format", "{date: yyyy-MM-dd HH:mm:ss.SSS} {level} [{thread}] {message}");
        }
    }

    /** Writes what is waiting. It gives up on a terminal or a disk that hangs. */
    public static void close() {
        if (Configuration.isFrozen()) {
            Threads.join(
                    Threads.start("midge-text-log", () -> {
                        try {
                            ProviderRegistry.getLoggingProvider().shutdown();
                        } catch (InterruptedException e) {
                            Thread.currentThread().interrupt();
                        }
                    }),
                    CLOSING_PATIENCE_MILLIS);
        }
    }
}
