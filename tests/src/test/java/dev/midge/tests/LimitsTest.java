package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worst file of each kind, at its stated limit and past it, in a heap of 256 MB. */
@Tag("campaign")
class LimitsTest {
    /** One such letter doubles the memory that Java takes for a text. */
    private static final String WIDE = "ğ";

    @TempDir
    Path folder;

    private Midge.Result run(Object... line) throws Exception {
        return Midge.start(folder, Map.of("MIDGE_HEAP", "256m"), line).finish();
    }

    private Path file(String start, String repeated, int times, String end) throws IOException {
        return Files.writeString(folder.resolve("file"), start + repeated.repeat(times) + end);
    }

    @Test
    void aConfig() throws Exception {
        String matrix =
                "format: 1\nstep: 10ms\nbrain:\n  a: {type: pattern, axes: [{name: y, from: 0, to: 1, cells: 490},"
                        + " {name: x, from: 0, to: 1, cells: 500}], values: [\n";
        run("check", file(matrix, "0.12345678901,\r\n", 245_000, "]} # " + WIDE))
                .succeeded();
        assertThat(run("check", file(matrix, "0,", 2_000_000, "]}")).refusal()).contains("250");
        assertThat(run("check", file(matrix, "0,", 2_100_000, "]}")).refusal()).contains("4 MiB");
        assertThat(run("check", file("format: 1\na: ", "[", 4_000_000, "")).refusal())
                .contains("32");
    }

    @Test
    void aBrain() throws Exception {
        String field =
                "format: 1\nstep: 10ms\nbrain:\n  a: {type: field, noise: 1, kernel: {excite: {strength: 1, width: 2}},"
                        + " axes: [{name: y, from: 0, to: 2000, cells: 2000}, {name: x, from: 0, to: 2000, cells: ";
        run("check", file(field, "", 0, "2000}]}")).succeeded();
        assertThat(run("check", file(field, "", 0, "60000}]}")).refusal()).contains("cells");
    }

    @Test
    void aMission() throws Exception {
        String row = "1\t0\t3\t16\t0\t0\t0\t0\t47.0001\t8\t20\t1\r\n";
        StringBuilder rows = new StringBuilder("QGC WPL 110\n# " + WIDE + "\n");
        for (int i = 0; i <= 32_000; i++) {
            rows.append(i).append(row, 1, row.length());
        }
        run("mission", "show", file(rows.toString(), "\n", 15_000_000, "")).succeeded();
        assertThat(run("mission", "show", file("QGC WPL 110\n", "1 0 3 16 0 0 0 0 4 8 2 1\n", 660_000, ""))
                        .refusal())
                .contains("32");
        assertThat(run("mission", "show", file("QGC WPL 110\n", "1 ", 8_300_000, WIDE))
                        .refusal())
                .contains("file:2");
        assertThat(run("mission", "show", file("", "\n", 17 << 20, "")).refusal())
                .contains("16 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "mission show"})
    void json(String command) throws Exception {
        for (Map.Entry<String, Integer> filling : Map.of(
                        "\"aaaaaaaaaaaaaaaaaaaaaaaaaaağ\",", 499_000, "[],", 5_500_000, "[", 16_000_000)
                .entrySet()) {
            Path file = file("{\"a\": [", filling.getKey(), filling.getValue(), "0]}");
            assertThat(run(Stream.concat(Stream.of(command.split(" ")), Stream.of(file))
                                    .toArray())
                            .refusal())
                    .contains("file:");
        }
    }

    @Test
    void aShard() throws Exception {
        Path shard = file(WIDE, "\r\n ", 11_000_000, "");
        assertThat(run("experiment", Flights.config("experiments/rover-straight"), "--merge", shard)
                        .refusal())
                .contains("not a shard");
    }
}
