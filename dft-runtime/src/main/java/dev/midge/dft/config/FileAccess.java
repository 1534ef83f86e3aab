package dev.midge.dft.config;

import java.io.IOException;

/** Turns a failed file operation into {@link BadInputException#cannot}. The lambdas allocate, so it is not for the loop. */
public final class FileAccess {
    /** An operation with a result. */
    public interface Query<T> {
        T get() throws IOException;
    }

    /** An operation with none. */
    public interface Action {
        void run() throws IOException;
    }

    private FileAccess() {}

    public static <T> T get(String verb, Object file, Query<T> query) {
        try {
            return query.get();
        } catch (IOException e) {
            throw BadInputException.cannot(verb, file, e);
        }
    }

    public static void run(String verb, Object file, Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw BadInputException.cannot(verb, file, e);
        }
    }
}
