package dev.midge.actuators.motor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Roots;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.bus.Buses;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotorsTest {
    @TempDir
    Path root;

    private PwmChips board;
    private Path channel;

    @BeforeEach
    void makeBoard() throws IOException {
        channel = chip("pwmchip7", "anything");
        Files.writeString(
                Files.createDirectories(root.resolve("gpio/gpiochip512")).resolve("label"),
                "gpio-brcmstb@107d508500\n");
        Files.writeString(
                Files.createDirectories(root.resolve("gpio/gpiochip571")).resolve("label"), "pinctrl-rp1\n");
        for (int pin : new int[] {571 + 5, 571 + 6}) {
            Files.writeString(
                    Files.createDirectories(root.resolve("gpio/gpio" + pin)).resolve("value"), "1\n");
        }
        board = new PwmChips(new Buses(boardSettings().settings(), Roots.around(root.resolve("pwm"))));
    }

    private static BoardSettings boardSettings() {
        return new BoardSettings(BoardSettings.SCHEMA.read(Tree.of(Map.of(), Place.of("test")), "board"));
    }

    private Path chip(String name, String device) throws IOException {
        Path files = Files.createDirectories(root.resolve("pwm/" + name + "/pwm1"));
        Files.writeString(files.resolveSibling("npwm"), "2\n");
        Files.createSymbolicLink(files.resolveSibling("device"), Files.createDirectories(root.resolve(device)));
        Files.writeString(files.resolve("polarity"), "inversed\n");
        return files;
    }

    private Motor open(String keys) {
        Catalogue.Choice<MotorType> motor =
                Motors.CATALOGUE.read(ConfigFile.parse("{format: 1, " + keys + "}", "test"), "motor");
        motor.kind().check(motor.settings(), boardSettings(), keys.contains("one-way") ? 0 : -1, 0);
        return motor.kind().open(motor.settings(), board, 0);
    }

    private String read(String file) throws IOException {
        return SysfsFile.firstLine(channel.resolve(file));
    }

    private String bridge() throws IOException {
        return read("duty_cycle") + " " + SysfsFile.firstLine(root.resolve("gpio/gpio576/value"))
                + SysfsFile.firstLine(root.resolve("gpio/gpio577/value"));
    }

    @Test
    void anEscStartsAtNeutralAndThatIsItsSafePlan() throws IOException {
        open("device: esc, pwm: 1").close();
        assertThat(List.of(read("period"), read("duty_cycle"), read("polarity"), read("enable")))
                .containsExactly("20000000", "1500000", "normal", "1");
        assertThat(board.plan().lines()).containsExactly("write\t1500000\t" + channel.resolve("duty_cycle"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device: esc, pulse: [900us, 1500us, 1.9ms] | -1      | 900000
            device: esc, pulse: [900us, 1500us, 1.9ms] | 0.25    | 1600000
            device: servo                              | 0.0009765625 | 1500488
            device: esc, reverse: true                 | 0.5     | 1250000
            device: esc, trim: -25%                    | 1       | 1875000
            device: esc, trim: 25%                     | 1       | 2000000
            device: esc, trim: 25%                     | 0       | 1500000
            device: esc, dead-band: 25%                | -0.5    | 1187500
            device: esc, dead-band: 25%                | 0.005   | 1500000
            device: servo, trim: 25%                   | 0       | 1625000
            device: one-way-esc                        | 0       | 1000000
            device: one-way-esc                        | 0.25    | 1250000
            """)
    void aCommandBecomesAPulseInNanoseconds(String keys, float command, String nanos) throws IOException {
        try (Motor motor = open("pwm: 1, " + keys)) {
            motor.drive(command);
            assertThat(read("duty_cycle")).isEqualTo(nanos);
        }
    }

    @Test
    void anHBridgeNeverReversesUnderPower() throws IOException {
        try (Motor motor = open("device: h-bridge, pwm: 1, pins: [5, 6]")) {
            assertThat(bridge()).isEqualTo("0 00");
            motor.drive(0.5f);
            assertThat(bridge()).isEqualTo("500000 10");
            motor.drive(-1);
            assertThat(bridge()).isEqualTo("0 10");
            motor.drive(-1);
            assertThat(bridge()).isEqualTo("1000000 01");
            motor.drive(0);
        }
        assertThat(bridge()).isEqualTo("0 00");
    }

    @Test
    void theHeaderChipIsFoundByItsAddressNotItsNumber() throws IOException {
        Path fan = chip("pwmchip0", "1f0009c000.pwm");
        Path header = chip("pwmchip1", "1f00098000.pwm");
        open("device: esc, pwm: 1").close();
        assertThat(header.resolve("enable")).exists();
        assertThat(fan.resolve("enable")).doesNotExist();
    }

    @Test
    void aPi5sFanIsNeverTakenForTheHeader() throws IOException {
        Files.delete(channel.resolveSibling("device"));
        Files.createSymbolicLink(
                channel.resolveSibling("device"), Files.createDirectories(root.resolve("1f0009c000.pwm")));
        assertThatThrownBy(() -> open("device: esc, pwm: 1")).hasMessageContaining("dtoverlay=pwm-2chan");
    }

    @Test
    void aChannelIsExportedAndWaitedFor() throws Exception {
        Path export = Files.createFile(channel.resolveSibling("export"));
        CompletableFuture<Motor> opening = CompletableFuture.supplyAsync(() -> open("device: esc, pwm: 0"));
        while (!opening.isDone() && !Files.readString(export).equals("0")) {
            Thread.sleep(5);
        }
        for (String name : List.of("period", "duty_cycle", "enable")) {
            Files.createFile(
                    Files.createDirectories(channel.resolveSibling("pwm0")).resolve(name));
        }
        opening.join().close();
        assertThat(channel.resolveSibling("pwm0/duty_cycle")).hasContent("1500000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device: esc, pwm: 2                           | has 2 channels
            device: esc, pwm: 1, pulse: [2ms, 1.5ms, 1ms] | must rise
            device: esc, pwm: 1, chip: pca9685            | a chip that the board lacks
            device: one-way-esc, pwm: 1, reverse: true    | one way only
            device: servo, pwm: 1, rate: 490Hz, pulse: [1ms, 2ms, 3ms] | leaves no gap
            """)
    void refusesWhatCannotWork(String keys, String message) {
        assertThatThrownBy(() -> open(keys)).hasMessageContaining(message);
    }
}
