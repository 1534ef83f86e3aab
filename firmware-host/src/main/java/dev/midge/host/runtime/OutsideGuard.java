package dev.midge.host.runtime;

import dev.midge.actuators.board.SafePlan;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.host.command.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The process that makes the outputs safe when this one stops sending it heartbeats, or dies. */
public final class OutsideGuard implements AutoCloseable {
    /** A second of heartbeats. */
    private static final int MOST_UNANSWERED = 50;

    private final Path script;
    private @Nullable Process process;
    private OutputStream heartbeats = OutputStream.nullOutputStream();
    private InputStream answers = InputStream.nullInputStream();
    private int unanswered;
    private Path plan = Path.of("");
    private boolean dismissed;

    /** For the script midge-guard. */
    public OutsideGuard(Path script) {
        this.script = script;
    }

    /** Returns once it is watching. It waits for the first heartbeat. */
    public void start(SafePlan actions) {
        try {
            plan = Files.write(
                    Files.createTempFile(
                            RunFolder.own(), ProcessHandle.current().pid() + "-", ".plan"),
                    actions.lines());
            // In a session of its own it outlives Ctrl-Z, and a kill of our whole process group.
            process = new ProcessBuilder("setsid", "bash", script.toString(), plan.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            heartbeats = process.getOutputStream();
            answers = process.getInputStream();
            if (answers.read() < 0) {
                throw new IOException("it ended at once");
            }
        } catch (IOException e) {
            throw Place.of(script)
                    .problem("cannot start the guard process, and no motor runs without it: "
                            + BadInputException.reason(e));
        }
        RealTime.raise(process.pid(), RealTime.GUARD);
    }

    /** Says that all is well, without allocating. Returns false where the guard has gone, or has stopped answering. */
    public boolean beat() {
        try {
            while (answers.available() > 0 && answers.read() >= 0) {
                unanswered = 0;
            }
            // More would in the end fill the pipe, and hold up the thread that beats.
            if (unanswered == MOST_UNANSWERED) {
                return false;
            }
            unanswered++;
            heartbeats.write('\n');
            heartbeats.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Says that the outputs have been left safe, so that the guard will leave them alone. */
    public void dismiss() {
        dismissed = true;
    }

    /** Unless it was dismissed, the guard carries out its plan. Either way it has ended when this returns. */
    @Override
    public void close() {
        if (process == null) {
            return;
        }
        try (OutputStream pipe = heartbeats) {
            if (dismissed) {
                pipe.write("quit\n".getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException gone) {
            plan.toFile().delete();
        }
        // One that is frozen would later make safe what another controller is driving.
        if (process.onExit()
                        .completeOnTimeout(process, 2, TimeUnit.SECONDS)
                        .join()
                        .isAlive()
                && dismissed) {
            process.destroyForcibly();
            plan.toFile().delete();
        }
    }

    /** Carries out a plan that a controller has left. Returns false where that failed. */
    public static boolean carryOut(Path script, Path plan) {
        try {
            Process guard = new ProcessBuilder("bash", script.toString(), "--now", plan.toString())
                    .inheritIO()
                    .start();
            return !guard.onExit()
                            .completeOnTimeout(guard, 5, TimeUnit.SECONDS)
                            .join()
                            .isAlive()
                    && guard.exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
