package dev.midge.workbench.board;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.FileAccess;
import java.io.IOException;
import java.util.function.Consumer;

/** The outcome of each check, a line at a time. */
public final class Diagnosis {
    private final Consumer<String> lines;
    private boolean failed;

    /** {@code lines} hears each outcome as it is found. */
    public Diagnosis(Consumer<String> lines) {
        this.lines = lines;
    }

    void ok(String subject, String found) {
        lines.accept("ok    " + subject + ": " + found);
    }

    void warn(String subject, String found) {
        lines.accept("warn  " + subject + ": " + found);
    }

    void fail(String subject, String found) {
        failed = true;
        lines.accept("FAIL  " + subject + ": " + found);
    }

    /** Runs a check that returns what it found, or throws. */
    void check(String subject, FileAccess.Query<String> check) {
        try {
            ok(subject, check.get());
        } catch (BadInputException e) {
            fail(subject, String.join("; ", e.problems()));
        } catch (IOException e) {
            fail(subject, BadInputException.reason(e));
        }
    }

    /** Whether the vehicle would not run. */
    public boolean failed() {
        return failed;
    }
}
