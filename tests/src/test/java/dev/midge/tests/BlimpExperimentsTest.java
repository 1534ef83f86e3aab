package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One trial of each of the blimp's experiments, with a control; and homing over photographs. */
class BlimpExperimentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "line, 60, whole, tilt ignored, 4",
        "gyro, 20, swaying, level, 2",
        "wind, 40, whole, commands cut from the estimate, 2",
        "height, 65, known speed, 'known speed, cut', 2",
        "homing, 220, whole, heading cut from the home vector, 2",
        "plume, 300, whole, nose cut, 2"
    })
    @Tag("campaign")
    void theClaimHoldsAndItsControlFails(String name, int seconds, String claim, String control, int expectations)
            throws Exception {
        Path file = Project.ROOT.resolve("configs/experiments/blimp-" + name + ".yaml");
        assertThat(Midge.run(
                                folder,
                                "experiment",
                                file,
                                "--trials",
                                1,
                                "--duration",
                                seconds,
                                "--case",
                                claim,
                                "--case",
                                control,
                                "--kernels",
                                "plain")
                        .succeeded()
                        .out())
                .contains(expectations + " of " + expectations + " expectations hold");
    }

    /** On these seeds, gusts make the scale drift by over 3 m if the odometry takes them for an error of tilt. */
    @ParameterizedTest
    @CsvSource({"dirt_dark, 1023", "village, 1058"})
    @Tag("campaign")
    void comesHomeOverAPhotograph(String name, int seed) throws Exception {
        Path file = Project.ROOT.resolve("configs/experiments/blimp-homing.yaml");
        Path ground = Project.picture("aerial_" + name + ".png");
        assertThat(Midge.run(
                                folder,
                                "experiment",
                                file,
                                "--case=whole",
                                "--trials=2",
                                "--seed",
                                seed,
                                "--ground",
                                ground)
                        .succeeded()
                        .out())
                .contains("miss < 3m, in all: 2 of 2");
    }
}
