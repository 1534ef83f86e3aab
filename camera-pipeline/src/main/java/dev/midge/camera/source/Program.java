package dev.midge.camera.source;

import dev.midge.dft.config.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A child process whose output is video. Its first complaint is kept, and the rest are drained. */
final class Program implements AutoCloseable {
    private final Process process;
    private final Thread drain;
    private volatile String complaint = "";

    /** Starts a command, with no shell. {@code place} is what it is wanted for. */
    Program(List<String> command, Place place) {
        try {
            process = new ProcessBuilder(command).start();
        } catch (IOException e) {
            throw place.problem("needs the program " + command.get(0)
                    + ", which did not start; install it, and put it on the PATH");
        }
        drain = new Thread(this::drain, "midge-" + command.get(0));
        drain.setDaemon(true);
        drain.start();
    }

    InputStream output() {
        return process.getInputStream();
    }

    /** Once its output has ended: what went wrong, or nothing after a clean, silent exit. */
    Optional<String> failure() {
        try {
            if (!process.waitFor(2, TimeUnit.SECONDS)) {
                return Optional.of("it stopped sending frames");
            }
            drain.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("interrupted");
        }
        if (!complaint.isEmpty()) {
            return Optional.of(complaint);
        }
        return process.exitValue() == 0 ? Optional.empty() : Optional.of("exit status " + process.exitValue());
    }

    private void drain() {
        byte[] buffer = new byte[1024];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                if (complaint.isEmpty()) {
                    String text = new String(buffer, 0, count, StandardCharsets.UTF_8).strip();
                    complaint = text.lines().findFirst().orElse("").replaceFirst("^\\[.*? @ \\w+] *", "");
                }
            }
        } catch (IOException closed) {
            // The program was stopped, and has no more to say.
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
