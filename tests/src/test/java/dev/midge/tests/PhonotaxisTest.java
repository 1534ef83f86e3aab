package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhonotaxisTest {
    private static final Path CONFIG = Project.ROOT.resolve("configs/phonotaxis.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "phonotaxis-detection, 4, 2",
        "phonotaxis-choice, 10, 3",
        "phonotaxis-outlier, 6, 2",
        "phonotaxis-tracking, 4, 2",
        "phonotaxis-memory, 4, 4",
        "phonotaxis-rooms, 6, 5",
        "rover-straight, 1, 9"
    })
    @Tag("campaign")
    void aSmallerRunOfEachExperimentHoldsWithItsControls(String name, int trials, int expectations) throws Exception {
        Path file = Project.ROOT.resolve("configs/experiments/" + name + ".yaml");
        assertThat(Midge.run(folder, "experiment", file, "--trials", trials, "--kernels", "plain")
                        .succeeded()
                        .out())
                .contains(expectations + " of " + expectations + " expectations hold");
    }

    @Test
    @Tag("campaign")
    void itsBrainAllocatesNothingOnTheNewestJavaAndReplaysThere() throws Exception {
        assertThat(Midge.run(folder, "sim", CONFIG, "--duration", 15, "--log", "room.mcap", "--kernels", "plain")
                        .succeeded()
                        .out())
                .contains("contacts with walls and obstacles: 0");
        Map<String, String> newest = Project.otherJava("MIDGE_NEW_JAVA_HOME");
        Midge.start(folder, newest, "replay", "room.mcap", "--kernels", "plain")
                .finish()
                .succeeded();
        assertThat(Midge.start(folder, newest, "bench", CONFIG, "--json", "--kernels", "plain")
                        .finish()
                        .succeeded()
                        .out())
                .containsPattern("\"bytes_per_step\" : 0(\\.0)?[,\\s]");
    }
}
