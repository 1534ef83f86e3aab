package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No option that writes a file destroys another, and each is checked before the work. */
class OverwritingTest {
    @TempDir
    static Path folder;

    private static Midge.Result midge(String arguments) throws Exception {
        return Midge.run(folder, (Object[]) arguments.split(" "));
    }

    @BeforeAll
    static void makeFiles() throws Exception {
        Files.writeString(folder.resolve("learner.yaml"), """
                format: 1
                step: 20ms
                brain: {one: {type: constant, value: 1}, memory: {type: trace, from: one}}
                """);
        Files.writeString(folder.resolve("taught.yaml"), "format: 1\ninclude: [learner.yaml, weights.yaml]\n");
        Files.writeString(folder.resolve("key"), "a made-up passphrase\n");
        Files.copy(Project.ROOT.resolve("tests/fixtures/log-format-1.mcap"), folder.resolve("a.mcap"));
        Files.copy(folder.resolve("a.mcap"), folder.resolve("log.csv"));
        Files.copy(Project.ROOT.resolve("docs/reference/log-plot.png"), folder.resolve("midge-track.png"));
        Files.createLink(folder.resolve("linked.png"), folder.resolve("midge-track.png"));
        Files.createSymbolicLink(folder.resolve("dangling.csv"), Path.of("new.mcap"));
        midge("init blimp").succeeded();
        midge("step learner.yaml --steps 1 --save-weights weights.yaml").succeeded();
    }

    private static Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> hashes = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.toString().endsWith(".txt"))
                    .toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    @ParameterizedTest
    @CsvSource({
        "replay a.mcap --csv ./a.mcap, also given as LOG",
        "replay a.mcap --csv log.csv, other than a CSV",
        "sim blimp.yaml --truth brains/hold-track.yaml, included by blimp.yaml",
        "sim blimp.yaml --log new.mcap --truth dangling.csv, also given as",
        "sim blimp.yaml --log new.mcap --truth new.tlog, the telemetry log of",
        "sim blimp.yaml --ground midge-track.png, also given as --ground",
        "sim blimp.yaml --ground midge-track.png --picture linked.png, also given as --ground",
        "sim blimp.yaml --picture x.jpg, must end in .png",
        "sim blimp.yaml --picture nowhere/x.png, no such file or folder",
        "hil blimp.yaml --listen bad --truth blimp.yaml, also given as CONFIG",
        "run blimp.yaml --pid-file key, other than a process id",
        "step learner.yaml --steps 1 --save-weights blimp.yaml, other than saved weights",
        "step taught.yaml --steps 1 --save-weights weights.yaml, included by taught.yaml",
        "log plot a.mcap -o blimp.yaml, must end in .png or .svg"
    })
    void isRefusedAndNothingChanges(String command, String reason) throws Exception {
        Map<Path, Integer> before = contents();
        assertThat(midge(command).refusal()).contains(reason);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aResultReplacesAnEarlierOneOfItsKind() throws Exception {
        String weights = Files.readString(folder.resolve("weights.yaml"));
        midge("step learner.yaml --steps 9 --weights weights.yaml --save-weights weights.yaml")
                .succeeded();
        assertThat(Files.readString(folder.resolve("weights.yaml"))).isNotEqualTo(weights);
        Path table = Files.writeString(folder.resolve("table"), "t,north\n");
        midge("sim blimp.yaml --duration 0.1 --kernels plain --truth table --picture /dev/null")
                .succeeded();
        assertThat(Files.readAllLines(table)).hasSize(6);
    }
}
