package dev.midge.actuators.pwm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Roots;
import dev.midge.actuators.bus.Buses;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A PCA9685 with its real thread, on files that stand in for its registers and its enable pin. */
class PwmChipsTest {
    @TempDir
    Path folder;

    private Path enable;

    @BeforeEach
    void makeBoard() throws IOException {
        enable = Files.createDirectories(folder.resolve("gpio/gpio17")).resolve("value");
        Files.write(Files.createDirectories(folder.resolve("dev/i2c-1")).resolve("0x40"), new byte[256]);
    }

    private PwmChips board(int pin) {
        Settings keys = BoardSettings.SCHEMA.read(
                Tree.of(Map.of("pca9685", Map.of("enable-pin", pin)), Place.of("test")), "board");
        return new PwmChips(new Buses(keys, Roots.around(folder.resolve("pwm"))));
    }

    private void awaitWritten(PwmChips board) throws InterruptedException {
        for (int i = 0; i < 6000 && !(board.upToDate() && board.failure() == null); i++) {
            Thread.sleep(10);
        }
    }

    @Test
    void whenTheChipsThreadHangsAnotherRaisesTheEnablePin() throws Exception {
        try (PwmChips board = board(17)) {
            board.pca9685().open(0, 1500).setPulse(1900);
            board.energise(true);
            awaitWritten(board);
            // Its thread now waits for this lock, as it would for a bus that is stuck.
            synchronized (board.pca9685()) {
                board.supervise();
                assertThat(enable).hasContent("0");
                IntStream.range(0, 11).forEach(look -> board.supervise());
                assertThat(enable).hasContent("1");
                assertThat(board.failure()).hasMessageContaining("hung or died");
            }
            awaitWritten(board);
            assertThat(board.failure()).isNull();
        }
    }

    @Test
    void aChipHasOneDriverAtATimeWhateverPinEachNames() throws Exception {
        Files.createDirectories(folder.resolve("gpio/gpio18"));
        try (PwmChips first = board(17);
                PwmChips second = board(18)) {
            first.pca9685().open(0, 1500);
            first.energise(true);
            awaitWritten(first);
            assertThatThrownBy(second::pca9685).hasMessageContaining("another midge is driving it");
            assertThat(enable).hasContent("0");
        }
        try (PwmChips third = board(18)) {
            assertThat(third.pca9685().failure()).isNull();
        }
    }
}
