package dev.midge.workbench.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Results go to standard output, and questions to standard error; both in UTF-8. */
final class Console {
    static final PrintWriter OUT = writer(FileDescriptor.out, false);
    static final PrintWriter ERR = writer(FileDescriptor.err, true);

    private Console() {}

    static void print(String format, Object... values) {
        OUT.println(String.format(Locale.ROOT, format, values));
    }

    static void json(Map<String, ?> result) {
        try {
            OUT.println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(result));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PrintWriter writer(FileDescriptor stream, boolean flushLines) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
                flushLines);
    }
}
