package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A run of the packaged command, or of another program, in a folder of the test's. */
final class Midge implements AutoCloseable {
    static final Path COMMAND = Project.ROOT.resolve("workbench/target/midge/bin/midge");

    record Result(int status, String out, String err) {
        Result succeeded() {
            assertThat(status).as(err + out).isZero();
            return this;
        }

        /** The one line of a refusal. */
        String refusal() {
            assertThat(status).as(err + out).isEqualTo(2);
            List<String> lines = err.lines()
                    .filter(line -> !line.startsWith("WARNING: Using incubator"))
                    .toList();
            assertThat(lines).hasSize(1);
            return lines.get(0);
        }
    }

    final Process process;
    private final Path out;
    private final Path err;

    Midge(Path folder, Map<String, String> environment, List<?> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(Object::toString).toList());
        builder.environment().put("MIDGE_RUN_DIR", folder.resolve("run").toString());
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    static Midge start(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
        return new Midge(
                folder,
                environment,
                Stream.concat(Stream.of(COMMAND), Stream.of(arguments)).toList());
    }

    static Result run(Path folder, Object... arguments) throws Exception {
        return start(folder, Map.of(), arguments).finish();
    }

    static Result other(Path folder, Object... command) throws Exception {
        return new Midge(folder, Map.of(), List.of(command)).finish();
    }

    /** Two pseudo-terminals in the folder, a and b, joined as by a serial cable. */
    static Midge cable(Path folder) throws Exception {
        Midge socat = new Midge(
                folder, Map.of(), List.of(Project.tool("socat"), "pty,raw,echo=0,link=a", "pty,raw,echo=0,link=b"));
        socat.await(() -> Files.exists(folder.resolve("a")) && Files.exists(folder.resolve("b")));
        return socat;
    }

    Result finish() throws Exception {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), said());
        } finally {
            close();
        }
    }

    /** Waits for the first line of its results. */
    String firstLine() throws Exception {
        await(() -> Files.readString(out).contains("\n"));
        return Files.readAllLines(out).get(0);
    }

    String said() throws IOException {
        return Files.readString(err);
    }

    /** Waits, for as long as the process lives, until something holds. */
    void await(Callable<Boolean> condition) throws Exception {
        for (int i = 0; !condition.call(); i++) {
            assertThat(process.isAlive() && i < 12_000)
                    .as("still running: " + said())
                    .isTrue();
            Thread.sleep(10);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
