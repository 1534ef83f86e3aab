package dev.midge.sim.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningJournalTest {
    @TempDir
    Path folder;

    @Test
    void aDamagedJournalIsReadOrRefusedInWords() throws IOException {
        String good = "midge-tuning 1 abc\n0.5 1 0.25 0.75\n1.0E-3 0 0.0 1.0\n";
        List<String> pieces = List.of("", " ", "\n", "NaN", "-", "e999", "9", "\0", "x");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            int at = random.nextInt(good.length() - 3);
            Path file = Files.writeString(
                    folder.resolve("j"),
                    good.substring(0, at)
                            + pieces.get(random.nextInt(pieces.size()))
                            + good.substring(at + random.nextInt(4)));
            try {
                assertThat(new TuningJournal(file, "abc", 2).entries).allSatisfy(entry -> {
                    assertThat(entry.score()).isFinite();
                    assertThat(Arrays.stream(entry.point())).hasSize(2).allMatch(share -> share >= 0 && share <= 1);
                });
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 299);
    }
}
