package dev.midge.dft.config;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;

/** Something that the user wrote or named cannot be used. Each problem is one line, ready to print. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    BadInputException(Collection<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
    }

    /** From lines that each name their place. */
    public static BadInputException of(List<String> problems) {
        return new BadInputException(problems);
    }

    /** A file that could not be read or written; {@code action} is a verb such as "read". */
    public static BadInputException cannot(String action, Object file, IOException cause) {
        BadInputException refusal = Place.of(file).problem("cannot " + action + " it: " + reason(cause));
        refusal.initCause(cause);
        return refusal;
    }

    /** Why a file operation failed, without the file's name. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file of that name exists";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }

    /** One line for each problem. */
    public List<String> problems() {
        return List.of(problems);
    }
}
