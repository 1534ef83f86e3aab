package dev.midge.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How soon the motors are safe after the controller is killed or frozen. Run it by name; see docs/reference/performance.md. */
class GuardBenchmark {
    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        for (String config : List.of("blimp", "rover", "blimp-pca9685")) {
            for (String signal : List.of("KILL", "STOP")) {
                double worst = 0;
                for (int trial = 0; trial < 5; trial++) {
                    worst = Math.max(
                            worst,
                            FakeBoard.in(Files.createTempDirectory(folder, "b")).millisUntilSafeAfter(signal, config));
                }
                System.out.printf(Locale.ROOT, "| %s | %s | %.0f ms at worst of 5 |%n", config, signal, worst);
            }
        }
    }
}
