package dev.midge.actuators.motor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.actuators.pwm.SysfsPwm;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EscTest {
    @TempDir
    Path root;

    private Path chip(String name, String device) throws IOException {
        Path channel = Files.createDirectories(root.resolve(name + "/pwm1"));
        Files.writeString(channel.resolveSibling("npwm"), "2\n");
        Files.createSymbolicLink(channel.resolveSibling("device"), Files.createDirectories(root.resolve(device)));
        Files.writeString(channel.resolve("polarity"), "inversed\n");
        return channel;
    }

    private Motor open(Map<String, ?> keys) {
        Settings settings = new Esc().schema().read(Tree.of(keys, Place.of("test")), "esc");
        new Esc().check(settings);
        return new Esc().open(settings, () -> SysfsPwm.find(root), 0);
    }

    private static String read(Path channel, String file) throws IOException {
        return Files.readAllLines(channel.resolve(file)).get(0);
    }

    @Test
    void startsAtNeutralAndWritesNanoseconds() throws IOException {
        Path channel = chip("pwmchip7", "anything");
        try (Motor motor = open(Map.of("pwm", 1, "pulse", List.of("900us", "1500us", "1.9ms")))) {
            assertThat(List.of(
                            read(channel, "period"),
                            read(channel, "duty_cycle"),
                            read(channel, "polarity"),
                            read(channel, "enable")))
                    .containsExactly("20000000", "1500000", "normal", "1");
            motor.drive(0.25f);
            assertThat(read(channel, "duty_cycle")).isEqualTo("1600000");
            motor.drive(-1);
            assertThat(read(channel, "duty_cycle"))
                    .as("no leading zero, which would mean octal")
                    .isEqualTo("900000");
        }
    }

    @Test
    void theHeaderChipIsFoundByItsAddressNotItsNumber() throws IOException {
        Path fan = chip("pwmchip0", "1f0009c000.pwm");
        Path header = chip("pwmchip1", "1f00098000.pwm");
        open(Map.of("pwm", 1)).close();
        assertThat(header.resolve("enable")).exists();
        assertThat(fan.resolve("enable")).doesNotExist();
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        assertThatThrownBy(() -> open(Map.of("pwm", 0))).hasMessageContaining("no pwmchip");
        chip("pwmchip0", "anything");
        assertThatThrownBy(() -> open(Map.of("pwm", 2))).hasMessageContaining("has 2 channels");
        assertThatThrownBy(() -> open(Map.of("pwm", 1, "pulse", List.of("2ms", "1.5ms", "1ms"))))
                .hasMessageContaining("must rise");
    }
}
